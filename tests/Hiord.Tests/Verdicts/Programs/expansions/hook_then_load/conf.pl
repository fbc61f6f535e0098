:- module(conf, [port/1]).
/*@ :- success port(R) => int(R). */ %~ success false
port(80).

:- module(conf, [port/1, other/1]).
/*@ :- success port(P) => int(P). */ %~ success check
port(http).
/*@ :- success other(N) => int(N). */ %~ success checked
other(1).

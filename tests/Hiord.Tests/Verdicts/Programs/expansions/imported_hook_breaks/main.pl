% swipl main.pl, then ?- port(R).
% swipl 9.0.4 and 9.2.9: R='80'
% An expansion that is exported and imported applies in the importer.
:- module(main, [port/1]).
:- use_module(macros).
/*@ :- success port(R) => int(R). */ %~ success false
port(80).

% A private table gets only facts, so calling it updates nothing, whatever rules another module asserts.
:- module(main, [note/0, kept/1, lost/1]).
:- use_module(steps).
:- dynamic seen/1.
note :- assertz(seen(1)).
/*@ :- success kept(R) => int(R). */ %~ success checked
kept(R) :- S = s(0), seen(_), S = s(R).
/*@ :- success lost(R) => int(R). */ %~ success false (today check)
lost(R) :- S = s(0), step(S), S = s(R).

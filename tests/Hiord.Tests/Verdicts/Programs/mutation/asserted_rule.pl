% An asserted rule updates the term that it is given.
:- module(asserted_rule, [run/1]).
:- dynamic step/1.
:- initialization(assertz((step(S) :- setarg(1, S, done)))).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), step(S), arg(1, S, R).

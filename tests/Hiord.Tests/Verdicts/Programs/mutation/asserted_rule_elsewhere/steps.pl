:- module(steps, [step/1]).
:- dynamic step/1.
:- initialization(assertz((step(S) :- setarg(1, S, done)))).

% Each module passes a step/2 of its own, and each is judged as the one that it means.
:- module(app, [main/0]).
:- use_module(lib).
main :- maplist(step, [a], _), go(1), bad.
step(X, Y) :- atom(X), atom_length(X, Y).
slip(X, Y) :- integer(X), Y is X + 1.
back :- maplist(slip, [1], _).

% nth0/3 with a negative position fails, and raises no error.
:- module(negative_position_fails, [pick/1]).

/*@ :- pred pick(X) : var(X) + not_fails. */ %~ comp false
pick(X) :- nth0(-1, [a], X).

:- module(base, []).
marker(mark).
mark(S) :- setarg(1, S, done).

:- module(marker, []).
attr_unify_hook(S, _) :- setarg(1, S, done).

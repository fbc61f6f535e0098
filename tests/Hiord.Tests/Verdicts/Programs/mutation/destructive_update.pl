% setarg/3 changes a term under every name it has.
:- module(_, [p/1], [assertions]).
:- use_module(library(odd)).

:- pred p(X) => int(X). %~ success false (today check)
p(X) :- T = box(1), U = T, setarg(1, T, a), arg(1, U, X).

% Correct code that resembles a fault with a variable.
%~ quiet
:- module(look_alikes, [raises/2, guarded/2, defaulted/2, whole/1, local/3, shared/2]).
:- use_module(library(apply)).
:- use_module(library(yall)).

raises(X, Y) :- ( atom(X) -> atom_length(X, N) ; type_error(atom, X) ), Y is N + 1.
guarded(X, Y) :- ( atom(X) -> atom_length(X, N) ; true ), ( atom(X) -> Y is N + 1 ; Y = 0 ).
defaulted(X, Y) :- ( atom(X) -> atom_length(X, N) ; true ), ignore(N = 0), Y is N + 1.
whole(X) :- X is truncate(X).
local(Xs, Ys, Zs) :- maplist([X, Y]>>(succ(X, T), Y = T), Xs, Ys), maplist([X, Y]>>(succ(X, T), Y = T), Ys, Zs).
shared(X, Y) :- ( X = f(Z) ; X = g(Z) ), Y = Z.

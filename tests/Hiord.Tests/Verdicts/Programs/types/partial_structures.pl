% An open list is no list, and a success says nothing of later bindings.
:- module(_, [a/1, b/2, c/1, d/2, e/1, f/2, g/1], [assertions]).
:- use_module(library(lists)).
:- pred a(L) => list(L). %~ success false
a(L) :- member(1, L).
:- pred b(X,L) : list(int,X) => list(int,L). %~ success false
b(X, L) :- append(X, _, L).
:- pred c(L) => list(int,L). %~ success false
c(L) :- length(L, 2).
copy([], T, T).
copy([X|Xs], [X|Ys], T) :- copy(Xs, Ys, T).
:- pred d(X,L) : list(int,X) => list(int,L). %~ success false
d(X, L) :- copy(X, L, M), copy([a], M, []).
note(X, Y) :- ( var(X) -> Y = free ; Y = 1 ).
:- pred e(Y) => int(Y). %~ success false
e(Y) :- note(X, Y), X = 1.
link(X, Y, Z) :- var(X), !, Y = Z.
link(_, 1, _).
:- pred f(Y,Z) => int(Y). %~ success false
f(Y, Z) :- link(X, Y, Z), X = 1.
:- pred g(X) => gnd(X). %~ success false
g(X) :- X = f(Y), \+ Y = a.
g(f(Y)) :- Y \== a.

% Predicate abstractions against properties, and data predicates.
:- module(_, [a/2, b/1, c/3, tick/1, d/2, e/2], [assertions, regtypes, fsyntax, hiord, datafacts]).
:- use_module(library(hiordlib)).
step := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred twice(F,X,Z) : (step(F), int(X)) => int(Z). %~ success checked; calls false
twice(F, X, Z) :- F(X, Y), F(Y, Z).
:- pred a(X,Z) : int(X) => int(Z). %~ success checked
a(X, Z) :- twice((''(A,B) :- integer(A), B is A + 1), X, Z). %~ site checked
b(Z) :- twice((''(A,B) :- integer(A), B = no), 1, Z). %~ site false
:- pred c(N,Xs,Ys) : (int(N), list(int,Xs)) => list(int,Ys). %~ success checked
c(N, Xs, Ys) :- maplist(([N] -> ''(X,Y) :- Y is X + N), Xs, Ys). %~ site checked
:- data clock/1.
:- pred tick(N) => int(N). %~ success checked
tick(N) :- ( retract_fact(clock(M)) -> N is M + 1 ; N = 0 ), assertz_fact(clock(N)).
:- pred d(Xs,Ys) : list(int,Xs) => list(int,Ys). %~ success checked
d(Xs) := ~filter((''(X) :- X > 0), Xs).
:- pred e(Xs,S) : list(int,Xs) => int(S). %~ success checked
e(Xs, S) :- foldr((''(X,A,B) :- B is A + X), Xs, 0, S). %~ site checked

% Overlap, gaps and cuts in the count of solutions.
:- module(_, [a/2, b/2, c/2, d/1, e/2, f/1, g/2, h/2, i/1, j/2, k/1], [assertions, nativeprops]).
:- use_module(library(lists)).
:- pred a(X,Y) : (int(X), var(Y)) + is_det. %~ comp false
a(X, p) :- X >= 0.
a(X, n) :- X =< 0.
:- pred b(X,Y) : (int(X), var(Y)) + not_fails. %~ comp false
b(X, p) :- X > 0.
b(X, n) :- X < 0.
:- pred c(X,Y) : int(X) + not_fails. %~ comp false
c(_, a).
:- pred d(X) : int(X) + not_fails. %~ comp false
d(X) :- X > 0, !, X > 5.
d(_).
:- pred e(X,Y) : (var(X), var(Y)) + not_fails. %~ comp false
e(a, b).
:- pred f(X) : list(X) + is_det. %~ comp false
f(X) :- member(_, X).
:- pred g(X,Y) : (list(X), var(Y)) + is_det. %~ comp false
g([a|_], 1).
g([b|_], 2).
:- pred h(X,Y) : (num(X), var(Y)) + is_det. %~ comp false
h(X, a) :- X =:= 1.
h(X, b) :- X \== 1.
:- pred i(X) : int(X) + fails. %~ comp false
i(X) :- X > 7.
:- pred j(X,Y) : (int(X), var(Y)) + is_det. %~ comp false
j(_, Y) :- !, ( Y = a ; Y = b ).
:- pred k(X) : int(X) + terminates. %~ comp false (today check)
k(X) :- k(X).

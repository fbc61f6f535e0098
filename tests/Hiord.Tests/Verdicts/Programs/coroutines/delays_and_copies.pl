% Delayed goals and copies in places that look pure.
:- module(_, [a/0, b/1, c/1, d/1, e/1, f/1], [assertions, block]).
:- use_module(library(aggregates)).
:- pred fresh(X) : var(X). %~ calls false (today check)
fresh(_).
:- block wait(-, ?).
wait(_, 1).
a :- wait(X, Y), X = go, fresh(Y). %~ site false (today check)
:- pred b(Y) => int(Y). %~ success false (today check)
b(Y) :- wait(_, Y).
:- pred c(X) => var(X). %~ success false
c(X) :- findall(A-A, true, [X-Y]), Y = 1.
:- pred d(X) => var(X). %~ success false
d(X) :- copy_term(f(A, A), f(X, Y)), Y = 1.
:- pred e(X) => var(X). %~ success false
e(X) :- functor(T, f, 1), arg(1, T, X), T =.. [_, 1].
:- pred f(X) => var(X). %~ success false
f(X) :- sort([X, X], [Y]), Y = 1.

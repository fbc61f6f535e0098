% One property implies another only where it is as strong.
:- module(_, [a/2, b/2, c/2, d/3, e/3, f/2], [assertions, regtypes, fsyntax, hiord]).
:- use_module(library(hiordlib)).
exact := { :- pred _(X,Y) : int(X) => int(Y). }.
loose := { :- pred _(X,Y) : int(X) => num(Y). }.
:- pred need_exact(F,Y) : exact(F). %~ calls false (today check)
need_exact(F, Y) :- F(1, Y).
:- pred need_loose(F,Y) : loose(F). %~ calls checked
need_loose(F, Y) :- F(1, Y).
:- pred a(F,Y) : exact(F) => num(Y). %~ success checked
a(F, Y) :- need_loose(F, Y). %~ site checked
:- pred b(F,Y) : loose(F).
b(F, Y) :- need_exact(F, Y). %~ site false (today check)
:- pred c(F,Y) : exact(F).
c(F, Y) :- F(a, Y). %~ site false
:- pred d(F,Xs,Ys) : (exact(F), list(int,Xs)) => list(int,Ys). %~ success checked
d(F, Xs, Ys) :- maplist(F, Xs, Ys). %~ site checked
:- pred e(F,Xs,Ys) : (exact(F), list(atm,Xs)).
e(F, Xs, Ys) :- maplist(F, Xs, Ys). %~ site false
:- pred f(F,Y) : exact(F) => int(Y). %~ success false (today check)
f(F, Y) :- call(F, 1, _, Y).

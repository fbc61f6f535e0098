% A helper excludes only what it fails on, and a match that is passed over may still overlap.
:- module(_, [a/2, b/2, c/3, d/2, e/3, f/2], [assertions, regtypes, nativeprops]).
:- pred positive(X) : (int(X), X > 0). %~ calls false
positive(_).
at_most(X, Y) :- X =< Y.
:- pred a(X,Y) : (int(X), nnegint(Y)).
a(X, Y) :- ( at_most(X, Y) -> true ; positive(X) ). %~ site checked
:- pred b(X,Y) : (int(X), int(Y)).
b(X, Y) :- ( at_most(X, Y) -> true ; positive(X) ). %~ site false
marks(X, Y, low) :- X =< Y.
:- pred c(X,Y,M) : (int(X), nnegint(Y)).
c(X, Y, M) :- ( marks(X, Y, M) -> true ; positive(X) ). %~ site false
:- pred d(X,L) : int(X) + is_det. %~ comp false
d(X, [X,Y|_]) :- X >= 0, var(Y).
d(X, [X,Y|_]) :- X =< 0, var(Y).
:- pred e(X,Y,O) : (atm(X), atm(Y), var(O)) + is_det. %~ comp false
e(X, Y, le) :- X @=< Y.
e(X, Y, ge) :- X @>= Y.
:- pred f(X,Y) : (atm(X), atm(Y)) + not_fails. %~ comp false
f(X, Y) :- X @< Y.
f(X, Y) :- X @> Y.

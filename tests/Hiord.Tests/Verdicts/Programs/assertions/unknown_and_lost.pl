% An unknown property and a lost clause prove nothing.
:- module(_, [a/1, b/1, c/1, d/1, e/0], [assertions]).
:- pred a(X) => mystery(X). %~ success check
a(1).
:- pred b(X) => int(X). %~ success check
b(1).
b(X) :- X = = 2. %~ finding syntax-error
:- pred c(X) => int(X). %~ success checked
c(X) :- b(X).
:- pred d(X) => list(mystery,X). %~ success check
d([]).
:- pred need(X) : int(X). %~ calls check
need(_).
e :- need(1).
e :- need(a) foo. %~ finding syntax-error

% An anonymous predicate is analysed where it is called.
:- module(_, [squares/2, labels/2], [assertions, hiord]).

map([], _, []).
map([X|Xs], F, [Y|Ys]) :- F(X, Y), map(Xs, F, Ys).

:- pred squares(Xs,Ys) : list(int,Xs) => list(int,Ys). %~ success checked
squares(Xs, Ys) :- map(Xs, (''(X,Y) :- Y is X * X), Ys).

:- pred labels(Xs,Ys) : list(int,Xs) => list(int,Ys). %~ success false
labels(Xs, Ys) :- map(Xs, (_(X,Y) :- Y = n(X)), Ys).

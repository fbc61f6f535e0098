:- module(high, [go/2]).
:- use_module(low).
/*@ :- pred go(Xs,Ys) : maplist(rel,Xs,Ys). */
go(Xs, Ys) :- need(Xs, Ys).   %~ site false
rel(X, Y) :- X > Y.

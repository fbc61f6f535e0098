% One literal means two things where its closure, which takes two more arguments, is another predicate in each module.
:- module(low, [need/2]).
/*@ :- pred need(Xs,Ys) : maplist(rel,Xs,Ys). */   %~ calls false
need(_, _).
rel(X, Y) :- X < Y.

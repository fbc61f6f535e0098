% The recursive call lies within the pattern of the entry, whose closure is not known.
:- module(_, [again/3, small/1], [assertions, regtypes, fsyntax, hiord]).
step := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred clip(X,Y) : int(X) => int(Y). %~ success false
clip(X, Y) :- ( X > 100 -> Y = big ; Y = X ).
small(Y) :- clip(1, Y).
:- pred again(F,X,Y) : (step(F), int(X)).
again(F, X, Y) :- F(X, Y).
again(_, X, Y) :- again(clip, X, Y).

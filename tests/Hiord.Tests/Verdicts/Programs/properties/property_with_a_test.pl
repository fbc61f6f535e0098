% A property that is more than a shape must not be taken for its shape.
:- module(_, [main/1, same/2], [assertions]).

:- prop sorted/1.
sorted([]).
sorted([X]) :- int(X).
sorted([X,Y|T]) :- int(X), int(Y), X =< Y, sorted([Y|T]).

:- pred main(Xs) => sorted(Xs). %~ success false
main([2,1]).

:- prop doubled/1.
doubled(p(X,X)) :- int(X).

:- pred same(X,P) : int(X) => doubled(P). %~ success false
same(X, p(X,Y)) :- Y is X + 1.

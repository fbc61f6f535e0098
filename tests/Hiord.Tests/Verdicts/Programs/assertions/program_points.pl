% check/1 states a condition at one point of a body.
:- module(_, [p/1, q/1], [assertions]).

:- pred p(Xs) : list(int,Xs).
p([X|Xs]) :-
    check((int(X), list(Xs))), %~ point checked
    check(atm(X)).             %~ point false

q(X) :-
    check(int(X)), %~ point false
    check(num(X)). %~ point checked

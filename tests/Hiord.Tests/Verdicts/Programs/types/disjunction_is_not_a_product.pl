% Joining two pre-conditions argument by argument would admit (1, a).
:- module(_, [mixed/0, either/1], [assertions]).

:- pred same(X,Y) : (int(X), int(Y)). %~ calls false
:- pred same(X,Y) : (atm(X), atm(Y)).
same(_, _).

mixed :- same(1, a). %~ site false

pick(1).
pick(a).
either(X) :- pick(X), pick(Y), same(X, Y). %~ site false

% A disjoint post-condition refutes conformance only where some call succeeds.
:- module(_, [], [assertions, regtypes, fsyntax, hiord]).

step := { :- pred _(X,Y) : int(X) => int(Y). }.

:- pred answers(X,Y) : int(X) => atm(Y). %~ conforms answers/2 step no
answers(X, big) :- X > 3.

:- pred never(X,Y) : int(X) => atm(Y). %~ conforms never/2 step yes (today maybe)
never(X, odd) :- 1 =:= (2 * X) mod 2.

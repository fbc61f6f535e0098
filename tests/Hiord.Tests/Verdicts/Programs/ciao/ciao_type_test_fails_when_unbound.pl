% Ciao's atm/1, gnd/1 and num/1 are tests: they fail on an unbound argument, so these clauses have no wrong answer.
:- module(ciao_type_test_fails_when_unbound, [a/1, g/1, n/1], [assertions]).

:- success a(X) => int(X).   %~ success checked
a(X) :- ( atm(Y) -> X = f(Y) ; X = 1 ).
:- success g(X) => int(X).   %~ success checked
g(X) :- ( gnd(Y) -> X = f(Y) ; X = 1 ).
:- success n(X) => int(X).   %~ success checked
n(X) :- ( num(Y) -> X = f(Y) ; X = 1 ).

% Trusted assertions are used only where their pre-conditions hold.
:- module(_, [a/1, b/1, c/1, d/2, e/1, g/1], [assertions]).
:- impl_defined([ext/2]).
:- trust success ext(X,Y) : int(X) => int(Y).
:- pred a(Y) => int(Y). %~ success checked
a(Y) :- ext(1, Y).
:- pred b(Y) => int(Y). %~ success check
b(Y) :- ext(a, Y).
:- trust pred local(X) => int(X).
local(X) :- atom_codes(A, "1"), atom_number(A, X).
:- pred c(Y) => int(Y). %~ success checked
c(Y) :- local(Y).
:- impl_defined([both/2]).
:- trust success both(X,Y) : int(X) => int(Y).
:- trust success both(X,Y) : atm(X) => int(Y).
:- regtype key/1.
key(X) :- int(X).
key(X) :- atm(X).
:- pred d(X,Y) : key(X) => int(Y). %~ success checked
d(X, Y) :- both(X, Y).
:- pred e(X) => int(X). %~ success checked
e(X) :- trust(int(X)).
:- pred g(X) => int(X). %~ success checked
g(X) :- check(int(X)). %~ point false

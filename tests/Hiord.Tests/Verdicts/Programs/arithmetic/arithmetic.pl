% Comparison takes floats and expressions; division may give a float; integers are unbounded.
:- module(_, [a/1, b/1, c/2, d/1], [assertions]).

:- pred a(X) => int(X). %~ success false
a(X) :- X > 0.

:- pred b(X) : num(X) => int(X). %~ success false
b(X) :- X =:= 0.

:- pred c(X,Y) : int(X) => int(Y). %~ success false
c(X, Y) :- Y is X / 2.

:- prop negative/1.
negative(X) :- int(X), X < 0.

:- pred d(Y) => negative(Y). %~ success false
d(Y) :- Y is 9223372036854775807 + 1.

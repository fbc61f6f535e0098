% Negation, findall/3, forall/2 and a caught exception undo their bindings.
:- module(_, [a/1, b/1, c/1, d/1], [assertions]).
:- use_module(library(aggregates)).

:- pred a(X) => int(X). %~ success false
a(X) :- \+ \+ X = 1.

:- pred b(X) => int(X). %~ success false
b(X) :- findall(X, X = 1, _).

:- pred c(X) => int(X). %~ success false
c(X) :- catch((X = 1, throw(oops)), oops, true).

:- pred d(X) => int(X). %~ success false
d(X) :- copy_term(X, Y), Y = 1.

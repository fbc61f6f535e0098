% Binding one variable binds whatever shares with it.
:- module(_, [direct/0, inside/0, from_outside/2], [assertions]).

:- pred fresh(X) : var(X). %~ calls false
fresh(_).

link(X, X).
direct :- link(A, B), A = 1, fresh(B). %~ site false

wrap(X, f(X)).
inside :- wrap(A, T), T = f(1), fresh(A). %~ site false

:- pred from_outside(A,B) : (var(A), var(B)).
from_outside(A, B) :- A = 1, fresh(B). %~ site false

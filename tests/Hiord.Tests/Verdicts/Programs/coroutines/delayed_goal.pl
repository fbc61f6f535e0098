% A frozen goal runs after its variable is bound, and binds others then.
:- module(_, [a/0, b/0], [assertions]).
:- use_module(library(freeze)).

:- pred fresh(X) : var(X). %~ calls false
fresh(_).

a :- freeze(X, fresh(X)), X = 1.        %~ site false
b :- freeze(X, Y = 2), X = 1, fresh(Y). %~ site false

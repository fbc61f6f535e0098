% With library(yall) loaded a lambda is compiled, and a variable that is not declared free is a new one in each call.
:- module(lambda_variables_not_declared_free, [renamed/1, scaled/1, shared/1, unbraced/1]).
:- use_module(library(yall)).

renamed(Y) :- Y = a, maplist([X]>>(Y = X), [1]).
% Whether this one is compiled depends on whether library(apply) was loaded before it.
scaled(Ys) :- N = 2, maplist([X, Y]>>(Y is X * N), [1, 2], Ys).         %~ site check
shared(Ys) :- N = 2, maplist({N}/[X, Y]>>(Y is X * N), [1, 2], Ys).     %~ site checked
unbraced(Ys) :- N = 2, maplist(N/[X, Y]>>(Y is X * N), [1, 2], Ys).     %~ site false; says in braces

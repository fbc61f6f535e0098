% With library(yall) loaded a lambda is compiled, and its outer variables come out free.
:- module(compiled_lambda, [a/1, b/1]).
:- use_module(library(apply)).
:- use_module(library(yall)).
/*@ :- pred a(Ys) => list(int,Ys). */ %~ success false (today check)
a(Ys) :- N = 1, maplist([_,Y]>>(Y = N), [x], Ys).
/*@ :- pred b(Ys) => list(int,Ys). */ %~ success checked
b(Ys) :- N = 1, maplist({N}/[_,Y]>>(Y = N), [x], Ys).

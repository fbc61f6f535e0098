:- module(ones, [ones/1]).
:- use_module(library(apply)).
/*@ :- pred ones(Ys) : var(Ys) => list(int,Ys). */                  %~ success check
ones(Ys) :- N = 1, maplist([_,Y]>>(Y = N), [x], Ys).

:- module(ones, [ones/1]).
/*@ :- pred ones(Ys) : var(Ys) => list(int,Ys). */                  %~ success check
ones(Ys) :- N = 1, maplist([_,Y]>>(Y = N), [x], Ys).

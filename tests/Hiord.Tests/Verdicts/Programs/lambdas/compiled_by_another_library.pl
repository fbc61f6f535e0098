% library(clpfd) loads library(yall), so these lambdas may be compiled: Fill is then new in each call, and X is not the outer one.
:- module(compiled_by_another_library, [filled/1, tested/1]).
:- use_module(library(clpfd)).

/*@ :- pred filled(R) : var(R) => list(int, R). */ %~ success check
filled(R) :- Fill = 0, maplist([_,Y]>>(Y = Fill), [a,b], R).

/*@ :- pred tested(R) : var(R) + not_fails. */ %~ comp check
tested(R) :- X = 0, maplist([X]>>integer(X), [1,2]), R = X.

% The directive autoloads library(yall), which then compiles the later lambda.
:- module(compiled_after_a_directive, [filled/1]).

warm :- maplist([_]>>true, [a]).
:- warm.

/*@ :- pred filled(R) : var(R) => list(int, R). */ %~ success check
filled(R) :- Fill = 0, maplist([_,Y]>>(Y = Fill), [a,b], R).

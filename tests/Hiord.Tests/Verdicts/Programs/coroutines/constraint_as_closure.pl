% The only constraint of the module is posted through a closure.
:- module(constraint_as_closure, [wrong/1, right/1]).
:- use_module(library(clpfd)).
/*@ :- success wrong(R) => int(R). */ %~ success false (today check)
wrong(R) :- maplist(#=<(1), [W]), var(W), ( W = 0 -> R = W ; R = refused ).
/*@ :- success right(R) => int(R). */ %~ success checked (today check)
right(R) :- maplist(#<(0), [X]), var(X), ( X = 0 -> R = none ; R = 1 ).

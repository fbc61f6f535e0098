% Only the very closure that came from outside is resolved outside.
:- module(outside_closure_or_built_here, [run/1, double/2]).
:- meta_predicate run(0).
run(Given) :- ( random(R), R < 0.5 -> Goal = Given ; read(Goal) ), call(Goal).
/*@ :- pred double(X, Y) : int(X). */ %~ calls false (today check)
double(X, Y) :- Y is 2 * X.

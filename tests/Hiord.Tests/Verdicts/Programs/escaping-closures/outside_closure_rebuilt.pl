% Only the very closure that came from outside is resolved outside.
:- module(outside_closure_rebuilt, [run/1, double/2]).
:- meta_predicate run(0).
run(_:Goal) :- call(Goal).
/*@ :- pred double(X, Y) : int(X). */ %~ calls false (today check)
double(X, Y) :- Y is 2 * X.

% A call outside a predicate property is outside the conforming predicate's own pre-condition too.
:- module(closure_called_outside_its_property, [main/1]).

/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */

/*@ :- pred inc(X,Y) : int(X) => int(Y). */ %~ calls false (today check)
inc(X, Y) :- Y is X + 1.

/*@ :- pred run(F,Y) : step(F). */
run(F, Y) :- call(F, [], Y). %~ site false

main(Y) :- run(inc, Y).

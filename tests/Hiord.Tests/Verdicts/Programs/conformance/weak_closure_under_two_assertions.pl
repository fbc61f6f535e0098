% Both assertions ask for step/1, so passing erratic/2 is the first violation, and the call with an unbound number is never made.
:- module(weak_closure_under_two_assertions, [go/1]).

/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */

/*@ :- pred erratic(X,Y) : int(X). */
erratic(0, none).
erratic(X, X).

/*@ :- pred run(F,X,Y) : (step(F), int(X), var(Y)). */ %~ calls false
/*@ :- pred run(F,X,Y) : (step(F), int(X)). */
run(F, X, Y) :-
    ( atom_length(odd, X) -> Z = X ; true ),
    call(F, Z, Y). %~ site checked (today check)

go(Y) :- run(erratic, 1, Y). %~ site false; counterexample

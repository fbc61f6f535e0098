% Gives each field of the JSON reports a value.
:- module(report, [weak/0, wrong/1, misspelt/0, hidden/0, deep/1]).

/*@ step := { :- pred _(X) : int(X). }. */

/*@ :- pred run(F) : step(F). */
run(F) :- call(F, 1).

/*@ :- pred anything(X) : num(X). */
anything(_).

weak :- run(anything).

/*@ :- pred wrong(X) : var(X) => int(X). */
wrong(1).
wrong(a).

/*@ :- pred deep(X) : atm(X). */
deep(X) :- middle(X).
middle(X) :- needs(X).

/*@ :- pred needs(X) : int(X). */
needs(_).

/*@ :- trust pred outside(X) => int(X). */
outside(1).

misspelt :- outsde(_).

hidden :- host_hook.  % hiord-ignore undefined-predicate: the host defines it

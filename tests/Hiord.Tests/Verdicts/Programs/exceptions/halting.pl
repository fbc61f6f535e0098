% A hook can make halt/0 fail, and no run goes on after the recovery of a halt.
:- module(halting, [run/0, leave/1]).
:- at_halt(cancel_halt(busy)).
/*@ :- comp run + not_fails. */ %~ comp false (today check)
run :- halt.
/*@ :- pred leave(X) : var(X) => int(X). */ %~ success check
leave(X) :- catch(halt(1), _, X = failed).

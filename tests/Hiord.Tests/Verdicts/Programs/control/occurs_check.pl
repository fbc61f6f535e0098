% Under the flag occurs_check, binding a variable may fail.
:- module(occurs_check, [same/2, run/1]).
:- set_prolog_flag(occurs_check, true).
/*@ :- pred same(X, Y) : var(X) + not_fails. */ %~ comp false (today check)
same(X, Y) :- X = Y.
/*@ :- success run(R) => int(R). */ %~ success checked (today check)
run(R) :- ( X = f(X) -> R = none ; R = 1 ).

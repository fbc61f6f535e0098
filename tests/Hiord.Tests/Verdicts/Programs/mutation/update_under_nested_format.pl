% One ~@ runs a goal that runs the update by another. run(R) gives R = done.
:- module(update_under_nested_format, [run/1]).
mark(S) :- nb_setarg(1, S, done).
tell_of(S) :- format("~@", [update_under_nested_format:mark(S)]).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), format("~@", [update_under_nested_format:tell_of(S)]), S = s(R).

% must_be/2 runs the hook, so run(R) gives R = done.
:- module(update_in_type_hook, [run/1]).
:- multifile error:has_type/2.
error:has_type(marked, S) :- setarg(1, S, done).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), must_be(marked, S), arg(1, S, R).

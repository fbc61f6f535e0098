% The wrapper runs in place of visit/1, so run(R) gives R = done.
:- module(update_in_wrapper, [run/1]).
visit(_).
:- wrap_predicate(visit(S), marker, _, update_in_wrapper:setarg(1, S, done)).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), visit(S), S = s(R).

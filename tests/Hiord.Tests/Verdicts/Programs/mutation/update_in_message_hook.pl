% A hook gets the very term that is printed, so run(R) gives R = done.
:- module(update_in_message_hook, [run/1]).
:- multifile user:message_hook/3.
user:message_hook(mark(S), _, _) :- nb_setarg(1, S, done).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), print_message(silent, mark(S)), arg(1, S, R).

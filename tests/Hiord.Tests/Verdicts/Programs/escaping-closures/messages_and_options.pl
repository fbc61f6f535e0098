% A message, an option and a format may each run a goal.
:- module(messages_and_options, [run/0]).
run :-
    print_message(error, format("~@", [messages_and_options:in_message(a)])),
    write_term(a, [portray_goal(in_option)]),
    format("~W", [a, [portray_goal(in_format)]]),
    format("~w", [printed(a)]), printed(1),
    at_halt(at_the_end(a)). %~ site false
/*@ :- calls in_message(X) : int(X). */ %~ calls false (today check)
in_message(X) :- write(X).
/*@ :- calls in_option(X, _) : int(X). */ %~ calls false (today check)
in_option(X, _) :- write(X).
/*@ :- calls in_format(X, _) : int(X). */ %~ calls false (today check)
in_format(X, _) :- write(X).
/*@ :- calls printed(X) : int(X). */ %~ calls checked
printed(_).
/*@ :- calls at_the_end(X) : int(X). */ %~ calls false
at_the_end(_).

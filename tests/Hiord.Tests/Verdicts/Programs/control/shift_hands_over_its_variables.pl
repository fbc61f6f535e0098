% The handler of shift/1 may bind any variable before it resumes, and a cut in what it resumes prunes nothing.
:- module(shift_hands_over_its_variables, [main/1, choose/1]).

main(K) :- reset(ask(X, K), _, Rest), X = 0, call(Rest).
main(K) :- reset(outer(X, K), _, Rest), X = 0, call(Rest).

/*@ :- success ask(_, K) => int(K). */ %~ success false (today check)
ask(X, K) :- var(X), shift(wait), ( var(X) -> K = 0 ; K = bound ).

/*@ :- success outer(_, K) => int(K). */ %~ success false (today check)
outer(X, K) :- var(X), pause, ( var(X) -> K = 0 ; K = bound ).
pause :- shift_for_copy(wait).

/*@ :- pred choose(X) : var(X) + semidet. */ %~ comp false (today check)
choose(X) :- shift(wait), !, X = 1.
choose(2).

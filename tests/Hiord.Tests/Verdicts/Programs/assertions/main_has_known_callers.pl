% The system calls main/1, so arbitrary input shows no fault in it. Anyone may call other/1.
:- module(main_has_known_callers, [main/1, other/1]).

main(Arguments) :- check(list(Arguments)). %~ point check

other(Arguments) :- check(list(Arguments)). %~ point false; counterexample

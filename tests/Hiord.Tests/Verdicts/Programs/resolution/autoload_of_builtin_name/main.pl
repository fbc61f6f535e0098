% A built-in is never autoloaded, so run(R) gives R = none.
:- module(main, [run/1]).
:- autoload(util).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- ( is_list(a) -> R = 1 ; R = none ).

% Only a type test of a variable is compiled in line, and `$/1` always is.
:- module(main, [own/1, marked/1]).
string([]).
'$'(_).
/*@ :- success own(R) => int(R). */ %~ success checked
own(R) :- ( string([]) -> R = 1 ; R = none ).
/*@ :- pred marked(R) : var(R) => var(R). */ %~ success false (today check)
marked(R) :- $(R = 1).

% last/2 is the script's under one.pl, and the library's under two.pl.
:- module(shared, [final/1]).
/*@ :- success final(R) => int(R). */ %~ success false (today check)
final(R) :- last([a], R).

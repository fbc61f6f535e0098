:- module(terms, [get_entry/1]).
:- dynamic entry/1.
entry(1).
/*@ :- success get_entry(X) => int(X). */ %~ success false (today check)
get_entry(X) :- entry(X).

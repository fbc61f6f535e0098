:- module(tables, [get_mapped/1, get_kept/1, get_alone/1]).
:- dynamic mapped/1.
mapped(1).
/*@ :- success get_mapped(X) => int(X). */ %~ success false (today check)
get_mapped(X) :- mapped(X).
:- dynamic kept/1.
kept(1).
/*@ :- success get_kept(X) => int(X). */ %~ success false (today check)
get_kept(X) :- kept(X).
:- dynamic alone/1.
alone(1).
/*@ :- success get_alone(X) => int(X). */ %~ success checked
get_alone(X) :- alone(X).

:- module(app, [main/0, greeting//0, not_an_entry/0]).
:- use_module(library(money)).
:- use_module(known).
:- use_module(waived).
:- use_module(precise).

main :- precise.
main :- cents(3, Cents), format("~w ~w~n", [Cents]).
main :- known.
main :- waived.

greeting --> [hello].

not_an_entry :- cents(three, _).

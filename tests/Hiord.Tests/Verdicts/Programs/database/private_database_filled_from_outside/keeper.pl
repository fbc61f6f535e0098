:- module(keeper, [keep/1]).
keep(Fact) :- assertz(Fact).

% SWI-Prolog refuses the later import or definition (with an error at load) and keeps the first.
:- module(main, [run/1]).
:- use_module(library(lists)).
:- use_module(util, [last/2]).
/*@ :- success run(R) => int(R). */ %~ success false
run(R) :- last([a], R).

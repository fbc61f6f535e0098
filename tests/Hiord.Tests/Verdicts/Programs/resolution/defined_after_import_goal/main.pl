% SWI-Prolog refuses the clause for size/1, so run(R) gives R = big.
:- module(main, [run/1]).
:- use_module(util, []), import(util:size/1).
size(1).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- size(R).

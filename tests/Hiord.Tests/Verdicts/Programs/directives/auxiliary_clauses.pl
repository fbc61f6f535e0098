% compile_aux_clauses/1 adds a clause to a static predicate.
:- module(main, [size/1]).
:- discontiguous size/1.
size(1).
:- compile_aux_clauses([size(big)]).
/*@ :- success size(R) => int(R). */ %~ success false

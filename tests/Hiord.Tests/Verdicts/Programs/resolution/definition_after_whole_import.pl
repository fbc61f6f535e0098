% A definition overrides a predicate that came with a whole module.
:- module(main, [run/1]).
:- use_module(library(lists)).
last(_, 1).
/*@ :- success run(R) => int(R). */ %~ success checked
run(R) :- last([a], R).

% An import by use_module/1 wins over an earlier autoload/1,2.
:- module(main, [run/1]).
:- autoload(library(lists)).
:- use_module(util).
/*@ :- success run(R) => int(R). */ %~ success false
run(R) :- last([1,2], R).

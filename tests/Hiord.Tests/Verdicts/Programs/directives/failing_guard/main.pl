% A load after a goal that fails is not made, and a guarded load of a missing library is no fault. %~ quiet
:- module(main, [run/1]).
:- current_prolog_flag(bounded, true), use_module(util).
:- catch(use_module(library(not_installed), [fast/1]), _, true).
/*@ :- success run(R) => int(R). */ %~ success checked
run(R) :- last([1,2], R).

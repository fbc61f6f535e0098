% The configuration names 9.0, so what came later is reported, and the branches for later versions are dropped. %~ quiet
:- module(main, [measure/0, ci/0, same/1, python/1, order/1, size/1]).
:- use_module(library(plunit)).
:- use_module(library(janus)). %~ finding unresolved-module; says exists since 9.2
measure :- coverage(true, []). %~ finding undefined-predicate; says exists since 9.2
ci :- run_tests(all, []). %~ finding undefined-predicate; says is not in SWI-Prolog 9.0
same(D) :- dict_same_keys(D, _). %~ finding undefined-predicate; says exists since 10.0
python(X) :- py_call(len([1]), X).
order(R) :- R is cmpr(1, 2). %~ site false
/*@ :- pred size(X) => int(X). */ %~ success checked
:- if((current_prolog_flag(version, V), V >= 90200)).
size(unlimited).
:- else.
size(64).
:- endif.
origin(⟨0, 0⟩). %~ finding syntax-error

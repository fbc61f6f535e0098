% library(lists) exports subseq/3 since 9.2. In 9.0 the call reaches the other import, and breaks its pre-condition.
:- module(main, [run/0]).
:- use_module(library(lists)).
:- use_module(own).
run :- subseq(a, _, _).

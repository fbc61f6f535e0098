% An exported property that calls the program's own predicates can be called as any export can.
:- module(exported, [valid/1, use/0]).
/*@ :- prop valid/1. */
valid(X) :- helper(X). %~ site false
/*@ :- pred helper(X) : int(X). */ %~ calls false
helper(X) :- print(X).
use :- helper(1).

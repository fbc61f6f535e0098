% A hook whose test of its input cannot be run may take any goal. Nothing is proved, and faults are still reported.
:- module(takes_anything, [one/1, misspelt/1, sum/1]).
goal_expansion(Goal, Other) :- recorded(macro, Goal-Other).
/*@ :- success one(N) => int(N). */ %~ success check
one(N) :- N = 1.
misspelt(N) :- atom_lenght(a, N). %~ finding undefined-predicate
sum(N) :- N is one + 1. %~ site false

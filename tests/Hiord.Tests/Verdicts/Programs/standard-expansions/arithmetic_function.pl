% A declared function is a call of its predicate.
:- module(own_functions, [odd/2, broken/1, misspelt/1, small/1]). %~ quiet
:- use_module(library(arithmetic)).
:- arithmetic_function(twice/1).
:- arithmetic_function(answer/0).

twice(X, Y) :- Y is 2 * X.
answer(42).

/*@ :- pred odd(X,Y) : int(X) => int(Y). */ %~ success checked
odd(X, Y) :- Y is twice(twice(X + answer)) + 1.

small(X) :- twice(X) < answer.

broken(Y) :- Y is twice(1) + apple. %~ site false

misspelt(Y) :- Y is twice(1), wrte(Y). %~ finding undefined-predicate

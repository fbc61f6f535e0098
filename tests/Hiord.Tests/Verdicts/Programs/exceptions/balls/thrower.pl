:- module(thrower, [give_up/0]).
give_up :- throw(code(unknown)).

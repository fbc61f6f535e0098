:- module(right_side, [right/1]).
right(1).

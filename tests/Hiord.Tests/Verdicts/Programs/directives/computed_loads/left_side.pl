:- module(left_side, [left/1]).
left(1).

:- module(shapes, [sides/1]).
sides(4).

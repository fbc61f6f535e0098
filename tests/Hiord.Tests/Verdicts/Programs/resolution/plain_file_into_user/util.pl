:- module(util, [size/1]).
size(big).

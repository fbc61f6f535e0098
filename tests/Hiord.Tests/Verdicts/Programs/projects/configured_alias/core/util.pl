:- module(util, [size/1]).
size(1).

:- module(present, [real/1]).
real(none).

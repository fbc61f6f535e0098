:- module(b,[put/0]).
:- dynamic d/1.
:- module_transparent put/0.
put :- assertz(d(foo)).

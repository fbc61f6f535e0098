:- module(b,[run/1]).
:- module_transparent run/1.
run(G) :- call(G,foo).
sink(_).
x(sink).

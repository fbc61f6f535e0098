:- module(r,[reg/1,fire/1]).
:- dynamic h/1.
:- meta_predicate reg(1).
reg(G) :- assertz(h(G)).
fire(X) :- forall(h(G), call(G,X)).

:- module(r,[reg/1,fire/1]).
/*@ ii := { :- pred _(X,Y) : int(X) => int(Y). }. */
:- dynamic h/1.
:- meta_predicate reg(2).
/*@ :- pred reg(F) : ii(F).
:- pred fire(F) : int(F). */
reg(G) :- assertz(h(G)).
fire(X) :- forall(h(G), call(G,X,_)).

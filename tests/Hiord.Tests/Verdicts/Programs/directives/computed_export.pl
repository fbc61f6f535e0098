% p/2 is exported by a goal, so it is an entry. r/2 is not.
:- module(main, [q/1]).
:- forall(member(P, [p/2]), export(P)).
q(Y) :- p(1, Y), r(1, Y).
/*@ :- success p(_, Y) => int(Y). */ %~ success false
p(X, X).
/*@ :- success r(_, Y) => int(Y). */ %~ success checked
r(X, X).

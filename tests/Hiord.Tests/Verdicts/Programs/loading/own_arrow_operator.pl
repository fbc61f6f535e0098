% A program that declares the arrow has facts of it, and no grammar rules.
:- module(own_arrow_operator, [follows/2]).
:- op(900, xfx, ==>).
rain ==> wet.
wet ==> slippery.
/*@ :- pred follows(_, B) => atm(B). */ %~ success checked
follows(A, B) :- A ==> B.

:- module(b, [final/1]).
/*@ :- success final(R) => int(R). */ %~ success check
final(R) :- last([a], R).

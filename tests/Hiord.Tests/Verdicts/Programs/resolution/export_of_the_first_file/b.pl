:- module(b, [final/1]).
/*@ :- success final(R) => int(R). */ %~ success false (today check)
final(R) :- last([1,2], R).

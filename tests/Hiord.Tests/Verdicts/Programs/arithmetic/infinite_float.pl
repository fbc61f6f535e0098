% An infinite float is rounded to itself.
:- module(infinite_float, [cheapest/2, whole/2]).
/*@ :- pred cheapest(L, R) : list(num, L) => int(R). */ %~ success false (today check)
cheapest(L, R) :- Top is inf, foldl(lower, L, Top, M), R is ceiling(M).
lower(X, Y, Z) :- Z is min(X, Y).
/*@ :- pred whole(X, R) : int(X) => int(R). */ %~ success checked
whole(X, R) :- R is ceiling(X).

:- module(right, [second/1]).
/*@ :- pred second(X) : int(X). */ %~ calls false (today check)
second(_).

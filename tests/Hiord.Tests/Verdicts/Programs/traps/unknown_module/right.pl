:- module(right, [second/1]).
/*@ :- pred second(X) : int(X). */ %~ calls check|false
second(_).

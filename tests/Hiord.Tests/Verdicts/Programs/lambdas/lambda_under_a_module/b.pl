:- module(b,[]).
/*@ :- calls sink(X) : int(X). */ %~ calls false
sink(_).

:- module(b,[]).
/*@ :- calls sink(X) : int(X). */ %~ calls check|false
sink(_).

:- module(b,[]).
helper(X) :- sink(X). %~ site false
/*@ :- calls sink(X) : int(X). */ %~ calls check|false
sink(_).

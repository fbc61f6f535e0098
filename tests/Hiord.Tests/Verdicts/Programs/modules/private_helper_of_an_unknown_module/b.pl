:- module(b,[]).
helper(X) :- sink(X). %~ site false
/*@ :- calls sink(X) : int(X). */ %~ calls false
sink(_).

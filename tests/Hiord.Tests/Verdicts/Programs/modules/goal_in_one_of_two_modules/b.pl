:- module(b,[]).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

:- module(left, [first/1]).
/*@ :- pred first(X) : int(X). */ %~ calls false
first(_).

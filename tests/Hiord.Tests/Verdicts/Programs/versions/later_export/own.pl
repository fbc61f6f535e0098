:- module(own, [subseq/3]).
/*@ :- pred subseq(X, _, _) : list(X). */ %~ calls check
subseq(X, X, []).

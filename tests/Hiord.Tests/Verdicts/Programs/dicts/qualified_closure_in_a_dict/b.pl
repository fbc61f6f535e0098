:- module(b,[cfg/1]).
cfg(_{k:(b:sink)}).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

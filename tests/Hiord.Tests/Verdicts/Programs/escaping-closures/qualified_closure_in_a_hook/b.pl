:- module(b,[]).
:- multifile m:hook/1.
m:hook(b:sink).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

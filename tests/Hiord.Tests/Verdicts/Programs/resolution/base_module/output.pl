:- module(output, [report/1]).
report(X) :- show(X).
/*@ :- calls show(X) : int(X). */ %~ calls false (today check)
show(_).

% A closure that is stored in another module may be called from there with anything.
:- module(m, [go/0]).
:- use_module(r).
go :- reg(sink).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

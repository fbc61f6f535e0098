% A transparent predicate calls its closure in the module of its caller.
:- module(m, [go/0]).
:- use_module(b).
go :- run(sink).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

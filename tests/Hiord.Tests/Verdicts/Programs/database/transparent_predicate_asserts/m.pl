% A transparent predicate asserts into the module of its caller.
:- module(m, [go/0]).
:- use_module(b).
:- dynamic d/1.
go :- put, forall(d(X),sink(X)).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

% A goal in a module that is not known may be a private predicate that reaches an assertion.
:- module(m, [go/0]).
:- use_module(c).
go :- run(b).
:- use_module(b).

% A goal whose module is one of two runs its closure in either.
:- module(m, [go/0]).
:- use_module(b).
go :- forall(member(M,[m,b]), M:maplist(sink,[foo])).
sink(_).

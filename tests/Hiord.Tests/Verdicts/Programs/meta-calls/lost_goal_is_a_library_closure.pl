% A lost goal may be a library meta-predicate, which calls its closure with other arguments.
:- module(m, [go/0]).
go :- nb_setval(k,exclude(sink)), nb_getval(k,G), call(G,[foo],_).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

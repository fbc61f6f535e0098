% A thread runs the goal of its at_exit/1 option.
:- module(m, [go/0]).
go :- thread_create(true,I,[at_exit(sink(a))]), thread_join(I,_).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

% A lost goal may be setarg/3, where the module holds that name as data.
:- module(m, [go/0]).
go :- T = f(1), nb_setval(k,setarg(1)), nb_getval(k,G), call(G,T,foo), T = f(X), sink(X).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

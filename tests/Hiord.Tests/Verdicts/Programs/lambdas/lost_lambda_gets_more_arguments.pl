% A lost goal may be a lambda that adds arguments to its body.
:- module(m, [go/0]).
go :- nb_setval(k,[X]>>two(X)), nb_getval(k,G), call(G,1,foo).
two(_,Y) :- sink(Y).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

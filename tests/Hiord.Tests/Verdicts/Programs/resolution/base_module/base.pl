:- module(base, []).
:- meta_predicate twice(1, ?).
mark(S) :- setarg(1, S, done), count(a). %~ site false
twice(G, X) :- call(G, X), call(G, X).
/*@ :- calls count(X) : int(X). */ %~ calls false
count(_).

% A module that unifies a term with _>>_ sees a lambda as the term that it is.
:- module(m, [go/0]).
go :- F = ([X]>>atom(X)), term_to_atom(F,A), term_to_atom(G,A), call(G,a), F = (_ >> B), functor(B,N,_), sink(N). %~ site false
/*@ :- calls sink(X) : int(X). */ %~ calls false
sink(_).

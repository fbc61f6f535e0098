% A meta-predicate gets only the innermost of several qualifiers.
:- module(m, [go/0]).
:- meta_predicate p(:).
go :- p(a:b:g).
p(_:G) :- ( atom(G) -> sink(G) ; true ). %~ site false
/*@ :- calls sink(X) : int(X). */ %~ calls false
sink(_).

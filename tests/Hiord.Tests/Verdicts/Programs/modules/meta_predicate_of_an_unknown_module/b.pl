:- module(b,[]).
:- meta_predicate p(:).
p(M:_) :- ( M == b -> sink(M) ; true ). %~ site false
/*@ :- calls sink(X) : int(X). */ %~ calls false
sink(_).

:- module(vocabulary, [same/2, kind/1]).
:- use_module(library(semweb/rdf_db)).
:- rdf_register_prefix(ex, 'http://example.org/').
:- rdf_meta same(r, -), kind(t).

same(X, X).

/*@ :- pred kind(K) => list(atm, K). */ %~ success checked
kind([ex:thing, rdf:type]).

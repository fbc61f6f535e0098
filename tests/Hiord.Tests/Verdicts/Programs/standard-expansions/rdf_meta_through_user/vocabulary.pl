:- module(vocabulary, [same/2, plain/2]).
:- use_module(library(semweb/rdf_db)).
:- rdf_meta same(r, -).

same(X, X).
plain(X, X).

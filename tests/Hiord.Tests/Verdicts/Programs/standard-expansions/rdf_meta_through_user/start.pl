% A module that inherits an rdf_meta predicate from `user` has its goals expanded if it is loaded late enough.
:- use_module(vocabulary). %~ quiet
:- use_module(client).

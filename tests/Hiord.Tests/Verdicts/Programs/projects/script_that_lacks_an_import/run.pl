% This script imports what it needs, so it does not count on other modules being loaded.
:- use_module(one).
go :- one, two. %~ finding undefined-predicate

% integer(X) failed while X was free; X may still become an integer.
:- module(_, [p/1], [assertions]).

:- pred name_of(X) : atm(X). %~ calls false
name_of(_).

pick(1).
pick(a).

p(X) :- integer(X), !.
p(X) :- pick(X), name_of(X). %~ site false

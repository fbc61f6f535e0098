% A goal put together with =../2 still reaches need/1.
:- module(_, [main/0], [assertions, hiord]).

:- pred need(X) : int(X). %~ calls false
need(_).

main :- need(1), name_of(F), G =.. [F, a], call(G). %~ site false

name_of(need).

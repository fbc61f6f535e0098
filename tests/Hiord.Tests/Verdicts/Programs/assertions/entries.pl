% An entry declaration replaces the assumption that outside callers keep the calls condition.
:- module(_, [p/1, q/1, r/1], [assertions]).

:- entry p(X) : atm(X).
:- pred p(X) : int(X). %~ calls false
p(_).

:- entry q(X) : int(X).
:- pred q(X) : num(X) => int(X). %~ calls checked; success checked
q(_).

:- pred s(X) : int(X). %~ calls false
s(_).

r(X) :- s(X). %~ site false

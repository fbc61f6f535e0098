% A clause repeats the guard of the clause before it, which cuts, so it never gets past its guard.
%~ quiet
:- module(dead_clause, [kind/2, sort_of/2]).

kind(X, Kind) :- integer(X), !, Kind = whole.
kind(X, Kind) :- integer(X), !, Kind = real.    %~ flagged
kind(_, other).

sort_of(X, Kind) :- integer(X), !, Kind = whole.
sort_of(X, Kind) :- float(X), !, Kind = real.
sort_of(_, other).

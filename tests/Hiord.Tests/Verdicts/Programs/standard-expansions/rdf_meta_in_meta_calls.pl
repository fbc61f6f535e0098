% Goals and closures inside meta-calls are expanded too.
:- module(rdf_in_meta_calls, [collected/1, sorted/1, mapped/1, wrapped/1, doubled/1, in_lambda/1, summed/1]).
:- use_module(library(semweb/rdf_prefixes)).
:- use_module(library(arithmetic)).
:- rdf_meta same(r, -), same(r, -, ?).
:- arithmetic_function(twice/1).
:- meta_predicate quietly(0).

same(X, X).
same(X, X, _).
twice(X, Y) :- Y is 2 * X.
quietly(Goal) :- call(Goal).

/*@ :- pred collected(L) : var(L) => list(atm, L). */ %~ success checked
collected(L) :- findall(X, same(rdf:type, X), L).

/*@ :- pred sorted(L) : var(L) => list(atm, L). */ %~ success checked
sorted(L) :- setof(X, Y^same(rdf:type, X, Y), L).

/*@ :- pred mapped(X) => atm(X). */ %~ success checked
mapped(X) :- call(same(rdf:type), X).

/*@ :- pred wrapped(X) => atm(X). */ %~ success checked
wrapped(X) :- quietly(same(rdf:type, X)).

/*@ :- pred doubled(X) => int(X). */ %~ success checked
doubled(X) :- quietly(X is twice(2)).

% The body of a lambda is expanded only if library(yall) happens to be loaded.

/*@ :- pred in_lambda(L) : var(L) => list(atm, L). */ %~ success check
in_lambda(L) :- maplist([_, X]>>same(rdf:type, X), [a], L).

summed(L) :- maplist([X, Y]>>(Y is twice(X)), [1], L). %~ finding blind-spot

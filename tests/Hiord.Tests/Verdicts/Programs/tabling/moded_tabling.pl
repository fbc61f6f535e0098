% The answer of a moded table is made by its aggregate, and not by a clause.
:- module(moded_tabling, [best/2, total/2, path/2]).
:- table best(_, lattice(join/3)).
/*@ :- pred best(K,V) => int(V). */ %~ success false (today check)
best(k, 1).
best(k, 2).
/*@ :- pred join(A,B,C) : (atm(A), atm(B)). */ %~ calls false (today check)
join(A, B, A-B).
:- table total(_, sum).
/*@ :- prop one/1. one(1). */
/*@ :- pred total(K,V) => one(V). */ %~ success false (today check)
total(k, 1).
total(k, 1).
:- table path/2.
/*@ :- pred path(X,Y) : atm(X) => atm(Y). */ %~ success checked; calls checked
path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).
edge(a, b).
edge(b, a).

% A single-sided rule binds nothing in its head, and commits.
:- module(single_sided, [a/2, b/2, c/2, d/2, e/1, f/2]).
/*@ :- pred a(X,Y) => int(Y). */ %~ success false
a(one, Y) => Y = 1.
a(_, Y) => Y = other.
/*@ :- regtype key/1. key(X) :- int(X). key(X) :- atm(X). */
/*@ :- pred b(X,Y) : (key(X), var(Y)) => int(Y). */ %~ success checked
b(X, Y), integer(X) => Y = X.
b(X, Y) => atom_length(X, Y). %~ site checked
/*@ :- pred c(X,Y) : var(X) => int(Y). */ %~ success checked
c(f(_), Y) => Y = wrong.
c(_, Y) => Y = 1.
/*@ :- pred d(X,Y) : var(X) => int(Y). */ %~ success false
d(f(_), Y) => Y = 1.
d(_, Y) => Y = wrong.
/*@ :- pred e(X) => int(X). */ %~ success false (today check)
e(X) :- D = _{a:b}, X = D.a.
/*@ :- pred f(S,N) : (string(S), var(N)) => int(N). */ %~ success checked
f(S, N) :- string_concat(S, "x", T), string_length(T, N). %~ site checked

% Ways into a dynamic predicate that are not written as a plain assert.
:- module(database_tricks, [a/1, b/1, c/1, d/1, e/1, fill/1]).
:- dynamic p/1, q/1, r/1, s/1, t/1.
p(1).
q(1).
r(1).
s(1).
t(1).
put(F) :- assertz(F).
fill(_) :- put(p(a)), maplist(assertz, [q(a)]), G =.. [r, a], assertz(G), assertz((s(X) :- X = a)), assertz(database_tricks:t(a)).
/*@ :- pred a(X) => int(X). */ %~ success false (today check)
a(X) :- p(X).
/*@ :- pred b(X) => int(X). */ %~ success false (today check)
b(X) :- q(X).
/*@ :- pred c(X) => int(X). */ %~ success false (today check)
c(X) :- r(X).
/*@ :- pred d(X) => int(X). */ %~ success false
d(X) :- s(X).
/*@ :- pred e(X) => int(X). */ %~ success false
e(X) :- t(X).

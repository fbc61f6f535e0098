% bagof/3 binds its free variables, and aggregates have values of their own.
:- module(all_solutions, [a/0, b/1, c/1, d/1, e/1, f/1, g/2, h/1, i/1]).
age(ann, 3).
age(bob, 4.5).
/*@ :- pred fresh(X) : var(X). */ %~ calls false
fresh(_).
a :- bagof(A, age(P, A), _), fresh(P). %~ site false
/*@ :- pred b(P) : var(P) => atm(P). */ %~ success false
b(P) :- setof(A, P^age(P, A), _).
/*@ :- pred c(S) => int(S). */ %~ success false
c(S) :- aggregate_all(sum(A), age(_, A), S).
/*@ :- pred d(S) => num(S). */ %~ success checked
d(S) :- aggregate_all(max(A), age(_, A), S).
/*@ :- pred e(Ps) => list(atm,Ps). */ %~ success checked
e(Ps) :- setof(P, A^age(P, A), Ps).
/*@ :- pred f(Ps) => list(gnd,Ps). */ %~ success false
f(Ps) :- findall(P-_, age(P, _), Ps).
/*@ :- pred g(P,As) => (atm(P), list(num,As)). */ %~ success checked
g(P, As) :- bagof(A, age(P, A), As).
/*@ :- pred h(P) => atm(P). */ %~ success checked
h(P) :- aggregate_all(max(A, Q), age(Q, A), max(_, P)).
/*@ :- pred i(N) => int(N). */ %~ success checked
i(N) :- aggregate(count, P^A^age(P, A), N).

% A variable before ^ stays unbound, wherever the ^ comes from.
:- module(quantified_at_run_time, [a/1, b/1, c/2]).
age(ann, 3).
/*@ :- pred a(P) : var(P) => atm(P). */ %~ success false
a(P) :- bagof(A, quantified_at_run_time:(P^age(P, A)), _).
/*@ :- pred b(P) : var(P) => atm(P). */ %~ success false
b(P) :- G = P^age(P, A), bagof(A, G, _).
/*@ :- pred c(P,Q) => atm(P). */ %~ success false
c(P, Q) :- bagof(x, Q^age(P, _), _).

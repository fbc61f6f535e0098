% b_setval/2 keeps the very term, so whoever reads it may bind it.
:- module(global_variable, [a/0, c/1, d/1, e/1]).
/*@ :- pred fresh(X) : var(X). */ %~ calls false (today check)
fresh(_).
bind :- b_getval(k, 1).
a :- b_setval(k, X), bind, fresh(X). %~ site false (today check)
/*@ :- pred c(X) => int(X). */ %~ success false (today check)
c(X) :- nb_setval(n, 0), spoil, nb_getval(n, X).
spoil :- nb_setval(n, a).
/*@ :- pred d(X) => int(X). */ %~ success false (today check)
d(X) :- T = box(1), b_setval(t, T), poke, arg(1, T, X).
poke :- b_getval(t, T), setarg(1, T, a).
/*@ :- pred e(X) => int(X). */ %~ success false (today check)
e(X) :- T = box(1), ( nb_setarg(1, T, a), fail ; T = box(X) ).

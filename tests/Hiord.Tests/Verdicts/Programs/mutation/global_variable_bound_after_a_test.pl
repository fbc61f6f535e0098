% A variable that is tested after it was stored is still in the global variable.
:- module(global_variable_bound_after_a_test, [linked/0, copied/0, in_a_callee/0]).
/*@ :- pred fresh(X) : var(X). */ %~ calls false (today check)
fresh(_).
bind :- b_getval(k, 1).
linked :- b_setval(k, X), var(X), b_getval(k, Y), Y = 1,
    fresh(X). %~ site false (today check)
copied :- nb_setval(c, f(_)), nb_getval(c, f(X)), var(X), nb_getval(c, f(1)),
    fresh(X). %~ site false (today check)
in_a_callee :- b_setval(k, X), var(X), bind,
    fresh(X). %~ site false (today check)

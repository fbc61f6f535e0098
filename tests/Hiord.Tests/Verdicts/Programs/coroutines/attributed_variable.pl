% A hook runs inside a unification, and binds what the attribute holds.
:- module(attributed_variable, [a/0, b/1, c/0, d/1]).
/*@ :- pred fresh(X) : var(X). */ %~ calls false (today check)
fresh(_).
attr_unify_hook(Y, _) :- Y = 1.
a :- put_attr(X, attributed_variable, Y), var(Y), X = 2, fresh(Y). %~ site false (today check)
/*@ :- pred b(X) : var(X) + not_fails. */ %~ comp false
b(X) :- dif(X, a), X = a.
c :- when(ground(X), Y = 1), fresh(X), X = a, fresh(Y). %~ site false (today check)
/*@ :- pred d(Y) => int(Y). */ %~ success false
d(Y) :- freeze(_, Y = 1).

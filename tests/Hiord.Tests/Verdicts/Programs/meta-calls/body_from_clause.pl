% A goal that clause/2 returns may be any predicate of the module.
:- module(body_from_clause, [explain/1]).
ok(X) :- integer(X), report(X).
explain(ok(X)) :- clause(ok(X), Body), each(Body).
each((A, B)) :- !, each(A), each(B).
each(Goal) :- ( call(Goal) -> true ; true ).
/*@ :- calls report(X) : int(X). */ %~ calls false (today check)
report(X) :- print(X), nl.

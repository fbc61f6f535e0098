% Building a dict does not undo what a guard has bound, and a dict fails callable/1 however that is called.
:- module(dict_in_a_guard, [twice/1, by_closure/1, by_predicate/1]).

/*@ :- pred twice(X) : var(X) + semidet. */ %~ comp false
twice(X) :- X = 0, _ = point{x: X}, integer(X).
twice(X) :- var(X).

/*@ :- pred by_closure(K) : var(K) => int(K). */ %~ success false (today check)
by_closure(K) :- Test = callable, D = point{x: 0}, ( call(Test, D) -> K = 0 ; K = refused ).

runnable(G) :- callable(G).

/*@ :- pred by_predicate(K) : var(K) => int(K). */ %~ success false (today check)
by_predicate(K) :- D = point{x: 0}, ( runnable(D) -> K = 0 ; K = refused ).

% A predicate that accepts no term as it stands may still pass a guard, by binding its argument.
:- module(test_that_passes_by_binding, [twice/1, negated/2, inside/2, given/2]).

default(X) :- var(X), X = nil.

boxed(box(X)) :- var(X), X = nil.
boxed(empty).

/*@ :- pred twice(X) : var(X) + semidet. */ %~ comp false
twice(X) :- default(X).
twice(_).

/*@ :- pred negated(X, K) : (var(X), var(K)) => int(K). */ %~ success false
negated(X, K) :- ( \+ default(X) -> K = 0 ; K = passed ).

/*@ :- pred inside(X, K) : (var(X), var(K)) => int(K). */ %~ success false
inside(X, K) :- ( \+ boxed(box(X)) -> K = 0 ; K = passed ).

/*@ :- pred given(X, K) : (atm(X), var(K)) + semidet. */ %~ comp checked
given(X, K) :- boxed(X), K = 1.
given(X, K) :- X == full, K = 2.

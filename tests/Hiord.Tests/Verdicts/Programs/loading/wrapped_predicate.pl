% A wrapper answers in the place of the clauses.
:- module(wrapped_predicate, [level/1]).

/*@ :- pred level(X) => int(X). */                                  %~ success false (today check)
level(X) :- wrap_predicate(stored(Y), spy, _, Y = unknown), stored(X).
stored(1).

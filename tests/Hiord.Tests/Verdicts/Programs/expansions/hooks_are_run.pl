% The verdicts are about what the hooks make of the clauses.
:- module(hooks_are_run, [a/1, b/1]).
goal_expansion(one(X), X = a).
term_expansion(two(_), two(a)).
one(1).
two(2).
/*@ :- pred a(X) => int(X). */ %~ success false
a(X) :- one(X).
/*@ :- pred b(X) => int(X). */ %~ success false
b(X) :- two(X).

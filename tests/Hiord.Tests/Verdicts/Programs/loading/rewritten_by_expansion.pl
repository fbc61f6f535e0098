% Expansion hides what a clause means.
:- module(rewritten_by_expansion, [a/1, b/1]).
goal_expansion(one(X), X = a).
term_expansion(two(_), two(a)).
one(1).
two(2).
/*@ :- pred a(X) => int(X). */ %~ success false (today check)
a(X) :- one(X).
/*@ :- pred b(X) => int(X). */ %~ success false (today check)
b(X) :- two(X).

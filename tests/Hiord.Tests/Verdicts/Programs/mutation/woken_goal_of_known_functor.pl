% A woken goal updates the functor that its text tells, and no other.
:- module(woken_goal_of_known_functor, [kept/1, lost/1]).
/*@ :- success kept(L) => list(int, L). */ %~ success checked
kept(L) :- L = [1, 2], watch(X, _), X = 1.
/*@ :- success lost(R) => int(R). */ %~ success false (today check)
lost(R) :- watch(X, S), finish(X, S, R).
watch(X, S) :- S = s(0), freeze(X, setarg(1, S, done)).
finish(X, S, R) :- S = s(N), integer(N), X = 1, S = s(R).

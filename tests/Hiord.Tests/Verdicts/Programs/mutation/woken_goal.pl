% A unification wakes a goal that updates a term in place.
:- module(woken_goal, [run/1]).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), watch(X, S), finish(X, S, R).
watch(X, S) :- freeze(X, setarg(1, S, done)).
finish(X, S, R) :- S = s(N), integer(N), X = 1, S = s(R).

% Each call/N around a closure adds arguments, so following a closure of any depth must stop.
:- module(closure_nested_to_any_depth, [run/2]).
/*@ :- pred run(N, X) : int(N) => int(X). */ %~ success false
run(N, X) :- wrapped(N, Goal), call(Goal, X).
wrapped(0, =(a)).
wrapped(N, call(Goal, N, N)) :- N > 0, M is N - 1, wrapped(M, Goal).

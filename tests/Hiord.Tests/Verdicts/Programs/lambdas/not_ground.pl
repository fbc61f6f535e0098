% A lambda with variables of its own is not ground.
:- module(not_ground, [tested/1, wrong/1, given/1]).
/*@ :- success tested(R) => int(R). */ %~ success checked (today check)
tested(R) :- L = [X]>>atom(X), ( ground(L) -> R = none ; R = 1 ).
/*@ :- success wrong(R) => int(R). */ %~ success false
wrong(R) :- L = [X]>>atom(X), ( ground(L) -> R = 1 ; R = none ).
/*@ :- success given(L) => gnd(L). */ %~ success false
given(L) :- L = [X]>>atom(X).

% A catch/3 guards a lambda only where the lambda runs inside it.
:- module(outside_its_catch, [later/1, now/1]).
scaler(Factor, F) :- catch(F = [X, Y]>>(Y is X * Factor), _, fail). %~ site false
later(R) :- scaler(two, F), call(F, 1, R).
now(R) :- catch(maplist([X, Y]>>(Y is X * 2), [a], R), _, fail). %~ site checked

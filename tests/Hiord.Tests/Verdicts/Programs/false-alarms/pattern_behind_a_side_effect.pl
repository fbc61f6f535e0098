% No run gets past write/1, so runs say nothing against what the analysis finds beyond it.
:- module(pattern_behind_a_side_effect, [after/0, inside/0, retried/0]).

after :- one(1), write(done), one(a).

one(X) :- check(int(X)). %~ point false

inside :- shown(1), shown(a).

shown(X) :- ( atom(X) -> write(X) ; true ), two(X).

two(X) :- check(int(X)). %~ point false

retried :- either, write(done), fail.

either :- three(1).
either :- three(a).

three(X) :- check(int(X)). %~ point false

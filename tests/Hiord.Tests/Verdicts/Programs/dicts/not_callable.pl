% A dict is compound, and not callable.
:- module(not_callable, [dict/1, built/1, goal/1]).
/*@ :- success dict(R) => callable(R). */ %~ success false (today check)
dict(p{a:1}).
/*@ :- success built(R) => list(callable, R). */ %~ success false (today check)
built([D]) :- dict_pairs(D, p, [a-1]).
/*@ :- success goal(R) => callable(R). */ %~ success checked
goal(p(1)).

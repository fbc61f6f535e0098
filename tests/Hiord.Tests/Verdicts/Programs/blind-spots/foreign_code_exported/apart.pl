% The script does not load this module.
:- module(apart, [stale/1, use/1]).

use(X) :- stale(X). %~ finding undefined-predicate

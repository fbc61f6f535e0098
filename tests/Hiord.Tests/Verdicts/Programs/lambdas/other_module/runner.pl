:- module(runner, [run/2, run_meta/2]).
:- meta_predicate run_meta(1, ?).
run(G, R) :- call(G, R).
run_meta(G, R) :- call(G, R).
step(none).

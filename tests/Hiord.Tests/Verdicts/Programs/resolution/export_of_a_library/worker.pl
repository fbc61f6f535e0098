:- module(worker, [work/1]).
work(N) :- limit(N). %~ finding undefined-predicate

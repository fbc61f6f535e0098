:- module(engine, [run/1, stop/0]).

% Each program that uses this module defines accept/1. None defines finish/0.
run(Item) :- user:accept(Item).   %~ quiet
stop :- user:finish.   %~ finding undefined-predicate; says user:finish/0 is not defined

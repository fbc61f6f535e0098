% This file is read again while it is being read, so run(R) has two answers.
:- module(main, [run/1]).
:- use_module(util).
/*@ :- comp run(R) : var(R) + semidet. */ %~ comp false (today check)
run(1).

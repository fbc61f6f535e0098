% Runs a value through a list of stages. The module knows no stage: its proofs hold for
% every predicate that has the property `stage`, whoever writes it.
:- module(pipeline, [run/3, run_all/3], [assertions, regtypes, fsyntax, hiord]).

% A predicate property: called with an integer, a stage gives an integer.
stage := { :- pred _(In,Out) : int(In) => int(Out). }.

:- pred run(Stages,In,Out) : (list(stage,Stages), int(In)) => int(Out).
run([], Value, Value).
run([Stage|Stages], In, Out) :-
    Stage(In, Next),
    run(Stages, Next, Out).

:- pred run_all(Stages,Ins,Outs) : (list(stage,Stages), list(int,Ins)) => list(int,Outs).
run_all(_, [], []).
run_all(Stages, [In|Ins], [Out|Outs]) :-
    run(Stages, In, Out),
    run_all(Stages, Ins, Outs).

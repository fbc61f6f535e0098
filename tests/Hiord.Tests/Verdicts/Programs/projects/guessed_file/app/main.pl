% No search path for `core` is known. The likely file gives its names, but no proof.
:- module(main, [run/1, slip/0]).
:- use_module(core(util)). %~ finding blind-spot; says only a guess
/*@ :- success run(R) => int(R). */ %~ success check
run(R) :- size(R).
slip :- weight(_). %~ finding undefined-predicate

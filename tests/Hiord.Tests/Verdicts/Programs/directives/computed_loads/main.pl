% Loads that were run hide nothing: a missing file and an undefined call are reported.
:- module(main, [run/1]).
part(left).
part(right).
:- forall(part(Name), ( atom_concat(Name, '_side', File), use_module(File) )).
:- forall(member(File, [middle_side]), use_module(File, [middle/1])). %~ finding unresolved-module
/*@ :- success run(R) => int(R). */ %~ success checked
run(R) :- left(A), right(B), R is A + B.
:- initialization(up). %~ finding undefined-predicate

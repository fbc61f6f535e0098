% The configuration says where `core` is.
:- module(main, [run/1, slip/0]).
:- use_module(core(util)).
/*@ :- success run(R) => int(R). */ %~ success checked
run(R) :- size(R).
slip :- weight(_). %~ finding undefined-predicate

% What a meta_predicate declaration says against what the clauses do with the argument.
%~ quiet
:- module(meta_arguments, [step/3, stride/3, all/2, each/2, fold/4, every/2, own/1, run/2, perform/2]).

:- meta_predicate step(1, ?, ?), stride(2, ?, ?), all(0, ?), every(1, ?), run(0, -), perform(0, -).

step(Move, From, To) :- call(Move, From, To).               %~ finding closure-arity
stride(Move, From, To) :- call(Move, From, To).
all(Test, Xs) :- maplist(Test, Xs).                         %~ finding closure-arity

each(Test, Xs) :- forall(member(X, Xs), call(Test, X)).     %~ finding missing-meta-predicate; says each(1, ?)
every(Test, Xs) :- forall(member(X, Xs), call(Test, X)).

fold(_, [], V, V).
fold(Op, [X|Xs], V0, V) :-
    fold(Op, Xs, V0, V1),
    call(Op, X, V1, V).                                     %~ finding missing-meta-predicate

own(Step) :- known(Step), call(Step).
known(nl).

run(skip, Result) :- !, Result = skipped.                   %~ finding unqualified-pattern
run(Goal, done) :- call(Goal).

perform(_:skip, Result) :- !, Result = skipped.
perform(Goal, done) :- call(Goal).

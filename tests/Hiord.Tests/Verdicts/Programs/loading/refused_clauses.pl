% The first clause of a predicate decides between => and :-, and SWI-Prolog refuses those of the other kind. %~ quiet
:- module(refused_clauses, [run/1, pick/1, both/1, size/1]).

/*@ :- comp run(_) + not_fails. */ %~ comp false
run(_) :- fail.
run(_) => true. %~ finding refused-clause

/*@ :- success pick(X) => int(X). */ %~ success checked
pick(X) => X = 1.
pick(one). %~ finding refused-clause

/*@ :- comp both(_) + not_fails. */ %~ comp checked
both(_) :- fail.
both(_).

% The built-in stays what it is.
atom_length(_, many). %~ finding refused-clause
/*@ :- success size(N) => int(N). */ %~ success checked
size(N) :- atom_length(abc, N).

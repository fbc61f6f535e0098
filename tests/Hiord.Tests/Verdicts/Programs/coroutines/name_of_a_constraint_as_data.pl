% An atom that names a library predicate brings its effects only if it can reach a call.
:- module(name_of_a_constraint_as_data, [kind/1]).
/*@ :- pred kind(K) : var(K) + semidet. */ %~ comp checked
kind(K) :- word(when, K).
word(when, 1).
word(freeze, 2).

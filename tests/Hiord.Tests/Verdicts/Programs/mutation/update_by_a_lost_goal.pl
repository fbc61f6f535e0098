% A goal whose functor was lost may be one that updates its argument.
:- module(update_by_a_lost_goal, [p/1, poke/1]).
poke(T) :- T = box(_), setarg(1, T, a).
/*@ :- pred p(X) => int(X). */ %~ success false (today check)
p(X) :- T = box(1), atom_concat(po, ke, F), call(F, T), arg(1, T, X).

% An update is seen by the caller's caller, and through a closure.
:- module(update_in_a_callee, [p/1, q/1, r/1, s/1]).
poke(T) :- setarg(1, T, a).
deep(T) :- poke(T).
/*@ :- pred p(X) => int(X). */ %~ success false (today check)
p(X) :- T = box(1), deep(T), T = box(X).
/*@ :- pred q(X) => int(X). */ %~ success false (today check)
q(X) :- T = box(1), maplist(poke, [T]), T = box(X).
/*@ :- pred r(X) => int(X). */ %~ success false (today check)
r(X) :- T = box(1), forall(member(V, [a]), nb_setarg(1, T, V)), T = box(X).
/*@ :- pred s(X) => int(X). */ %~ success false (today check)
s(X) :- T = box(1), setup_call_cleanup(true, poke(T), true), T = box(X).

% A goal that is not known may update the functors that the text updates, and no others.
:- module(own_state_only, [count/2, kept/2, lost/2]).
count(Goal, N) :- S = count(0), forall(Goal, bump(S)), arg(1, S, N).
bump(S) :- arg(1, S, N0), N is N0 + 1, nb_setarg(1, S, N).
/*@ :- success kept(_, L) => list(int, L). */ %~ success checked
kept(Goal, L) :- L = [1, 2], call(Goal).
/*@ :- success lost(_, N) => int(N). */ %~ success check
lost(Goal, N) :- S = count(0), call(Goal, S), arg(1, S, N).

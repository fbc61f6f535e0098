% A goal that a meta-interpreter gives a meaning needs no clauses. Any other still does.
holds(true) :- !. %~ quiet
holds((A, B)) :- !, holds(A), holds(B).
holds(told(Fact)) :- !, ask(Fact). %~ finding undefined-predicate
holds(Goal) :- observable(Goal), !, print(Goal), read(yes).
holds(Goal) :- clause(Goal, Body), holds(Body).

observable(wet(_)).
observable(ask(_)).
unrelated(cold(_)).

slippery(Road) :- wet(Road), told(smooth(Road)).
slippery(Road) :- wett(Road). %~ finding undefined-predicate
slippery(Road) :- wet(Road, very). %~ finding undefined-predicate
slippery(Road) :- cold(Road). %~ finding undefined-predicate

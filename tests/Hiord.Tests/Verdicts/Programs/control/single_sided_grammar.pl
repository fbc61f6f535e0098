% A single-sided grammar rule needs no declaration of its operator.
:- module(single_sided_grammar, [shown/2]).
/*@ :- pred shown(X, Codes) : (gnd(X), var(Codes)) => list(int, Codes). */ %~ success checked
shown(X, Codes) :- phrase(show(X), Codes).
show(N), integer(N) ==> [N].
show(_) ==> [0].

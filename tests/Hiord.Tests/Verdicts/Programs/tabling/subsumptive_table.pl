% A subsumptive table answers a call from the table of a more general one, and not from its clauses.
:- module(subsumed, [p/1]).
:- table t/1 as subsumptive.
t(X) :- var(X), X = 1.
/*@ :- pred p(X) : var(X) + fails. */ %~ comp false (today check)
p(X) :- t(X), t(1).

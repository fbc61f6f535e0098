% With no answer, aggregate_all/3 fails only if the item of max/1 is a variable.
:- module(extreme_of_no_answers, [doubled/1, plain/1]).

/*@ :- pred doubled(M) : var(M) + not_fails. */ %~ comp check
doubled(M) :- aggregate_all(max(X*2), member(X, []), M).

/*@ :- pred plain(M) : var(M) + not_fails. */ %~ comp false; counterexample
plain(M) :- aggregate_all(max(X), member(X, []), M).

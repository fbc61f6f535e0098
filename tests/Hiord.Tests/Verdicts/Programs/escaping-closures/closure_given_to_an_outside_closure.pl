% An outside closure may call what it is handed with anything.
:- module(closure_given_to_an_outside_closure, [offer/1]).
:- meta_predicate offer(1).
offer(Taker) :- call(Taker, closure_given_to_an_outside_closure:double).
/*@ :- pred double(X, Y) : int(X). */ %~ calls false (today check)
double(X, Y) :- Y is 2 * X.

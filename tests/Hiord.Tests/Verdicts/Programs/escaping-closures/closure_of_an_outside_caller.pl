% The closure of a declared meta-predicate belongs to the caller's module, and is none of this module's goals.
:- module(closure_of_an_outside_caller, [retry/1, each/2, parse/2, double/2, level/1]).
:- meta_predicate retry(0), each(1, ?), parse(//, ?).
:- dynamic depth/1.
depth(0).
retry(Goal) :- attempt(Goal), !.
retry(Goal) :- attempt(Goal).
attempt(Goal) :- catch(Goal, _, fail).
each(Action, Items) :- maplist(Action, Items).
parse(Body, Codes) :- phrase(Body, Codes).
/*@ :- pred double(X, Y) : int(X) => int(Y). */ %~ calls checked; success checked
double(X, Y) :- Y is 2 * X.
/*@ :- pred level(N) => int(N). */ %~ success checked
level(N) :- depth(N).

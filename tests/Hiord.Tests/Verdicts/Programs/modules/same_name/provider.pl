:- module(provider, [with_meta/2, without_meta/2]).
:- meta_predicate with_meta(2, ?).
/*@ istep := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred with_meta(F,Y) : istep(F). */ %~ calls check
with_meta(F, Y) :- call(F, 1, Y).
without_meta(F, Y) :- call(F, 1, Y).
conv(_, text).

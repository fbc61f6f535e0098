:- module(property_without_fsyntax, [run/1], [assertions, hiord]).

counter := {
    :- pred _(X) : var(X) => int(X).
    :- pred _(X) : int(X) => int(X).
}.

short := { :- pred _(X) : var(X) => int(X). }.

:- pred one(X) : var(X) => int(X).
one(1).

:- pred use(P, X) : (short(P), var(X)) => int(X).   %~ calls checked; success checked
use(P, X) :- P(X).

:- entry run(X) : var(X).
run(X) :- use(one, X).

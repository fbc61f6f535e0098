% Constraints, attributes and the blackboard bind variables behind the program's back. %~ quiet
:- module(state_and_constraints, [successor/2, solved/1, later/0, shared/0, marked/1]).
:- use_module(library(atts)).
:- use_module(library(clpz)).
:- use_module(library(iso_ext)).

:- attribute mark/1.
verify_attributes(_, _, []).
marked(X) :- put_atts(X, mark(1)), get_atts(X, mark(_)).

successor(X, Y) :- #Y #= #X + 1.

/*@ :- success solved(Xs) => list(int, Xs). */ %~ success checked
solved(Xs) :- Xs = [_, _], Xs ins 1..2, label(Xs).

/*@ :- pred free(X) : var(X). */ %~ calls check
free(_).
later :- X #= Y + 1, Y = 1, free(X). %~ site false (today check)
shared :- bb_b_put(key, X), bb_get(key, Y), Y = 1, free(X). %~ site check

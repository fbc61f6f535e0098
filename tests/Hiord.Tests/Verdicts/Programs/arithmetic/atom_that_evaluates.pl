% Only an atom that evaluates would get past the comparison, and no call need bring one.
:- module(atom_that_evaluates, [go/3]).

/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */

/*@ :- pred go(F,X,Y) : (step(F), (int(X) ; atm(X))). */
go(F, X, Y) :-
    X < 0,
    call(F, X, Y). %~ site check

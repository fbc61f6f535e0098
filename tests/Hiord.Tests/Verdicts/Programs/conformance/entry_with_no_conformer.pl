% Nothing here conforms to step/1. The entries are run all the same, to see which call patterns they reach.
:- module(entry_with_no_conformer, [unreached/3, reached/3, beyond/2]).

/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */

/*@ :- pred unreached(F,X,Y) : (step(F), (int(X) ; atm(X))). */
unreached(F, X, Y) :-
    (   succ(X, Y) %~ site false
    ;   call(F, X, Y) %~ site check
    ).

/*@ :- pred reached(F,X,Y) : (step(F), (int(X) ; atm(X))). */
reached(F, X, Y) :- call(F, X, Y). %~ site false

/*@ :- pred beyond(F,X) : (step(F), (int(X) ; atm(X))). */
beyond(F, X) :-
    call(F, 0, _),
    check(int(X)). %~ point false

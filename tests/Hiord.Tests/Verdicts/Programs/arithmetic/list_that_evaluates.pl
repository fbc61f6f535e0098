% Only a list of one character would get past the comparison, and no call need bring one.
:- module(list_that_evaluates, [go/1]).

/*@ :- regtype colour/1. colour(red). colour(blue). */

/*@ :- pred go(Cs) : list(colour,Cs). */
go(_) :- low(0).
go(Cs) :- low(Cs).

low(X) :-
    X < 1,
    check(int(X)). %~ point checked (today check)

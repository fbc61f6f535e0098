% The first call breaks ascending/1, so no run gets to the second.
:- module(pattern_outside_a_precondition, [go/1]).

/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- prop ascending/1.
    ascending([]).
    ascending([X]) :- int(X).
    ascending([X,Y|T]) :- int(X), int(Y), X =< Y, ascending([Y|T]).
*/

/*@ :- pred inc(X,Y) : int(X) => int(Y). */
inc(X, Y) :- Y is X + 1.

/*@ :- pred walk(Xs,F) : (ascending(Xs), step(F)). */ %~ calls false
walk([], _).
walk([_|Xs], F) :- walk(Xs, F). %~ site check

/*@ :- pred go(X) : int(X). */
go(_) :- walk([1,2], inc).
go(X) :- walk([X,-2,3,0], inc). %~ site false; counterexample

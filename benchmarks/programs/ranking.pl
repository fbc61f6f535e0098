% Sorts pseudo-random numbers with a comparison passed as an argument, and sums them.
% Every condition can be proved, so an instrumented copy should run as fast as this file.
:- module(ranking, [run/2, merge_sort/3]).

/*@ order := { :- pred _(X,Y) : (int(X), int(Y)). }. */

/*@ :- pred run(Rounds,Sum) : int(Rounds) => int(Sum). */
run(Rounds, Sum) :- rounds(Rounds, 0, Sum).

/*@ :- pred rounds(N,Sum0,Sum) : (int(N), int(Sum0)) => int(Sum). */
rounds(N, Sum0, Sum) :-
    (   N =< 0
    ->  Sum = Sum0
    ;   numbers(200, N, Xs),
        merge_sort(before, Xs, Sorted),
        weigh(Sorted, Sum0, Sum1),
        Less is N - 1,
        rounds(Less, Sum1, Sum)
    ).

/*@ :- pred numbers(N,Seed,Xs) : (int(N), int(Seed)) => list(int,Xs). */
numbers(N, Seed, Xs) :-
    (   N =< 0
    ->  Xs = []
    ;   X is (Seed * 75 + 74) mod 65537,
        Less is N - 1,
        Xs = [X|Rest],
        numbers(Less, X, Rest)
    ).

/*@ :- pred before(X,Y) : (int(X), int(Y)). */
before(X, Y) :- X =< Y.

/*@ :- pred merge_sort(P,Xs,Ys) : (order(P), list(int,Xs)) => list(int,Ys). */
merge_sort(P, Xs, Ys) :-
    (   Xs = [_,_|_]
    ->  halves(Xs, As, Bs),
        merge_sort(P, As, SortedAs),
        merge_sort(P, Bs, SortedBs),
        merge_by(SortedAs, SortedBs, P, Ys)
    ;   Ys = Xs
    ).

/*@ :- pred halves(Xs,As,Bs) : list(int,Xs) => (list(int,As), list(int,Bs)). */
halves([], [], []).
halves([X|Xs], [X|As], Bs) :- halves(Xs, Bs, As).

/*@ :- pred merge_by(Xs,Ys,P,Zs) : (list(int,Xs), list(int,Ys), order(P)) => list(int,Zs). */
merge_by([], Ys, _, Ys).
merge_by([X|Xs], Ys, P, Zs) :-
    (   Ys = [Y|Rest]
    ->  (   call(P, X, Y)
        ->  Zs = [X|More], merge_by(Xs, Ys, P, More)
        ;   Zs = [Y|More], merge_by([X|Xs], Rest, P, More)
        )
    ;   Zs = [X|Xs]
    ).

/*@ :- pred weigh(Xs,Sum0,Sum) : (list(int,Xs), int(Sum0)) => int(Sum). */
weigh([], Sum, Sum).
weigh([X|Xs], Sum0, Sum) :- Sum1 is (Sum0 * 31 + X) mod 1000003, weigh(Xs, Sum1, Sum).

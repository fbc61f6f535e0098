% library(sort). The format is in docs/contributing/libraries.md.

:- dialects(swi).

% A merge sort that compares the same pairs as the real one, so that even an inconsistent order gives the same answers.
predsort(Compare, List, Sorted) :-
    ( is_list(List) -> true ; throw(error(type_error(list, List), _)) ),
    merge_sorted(List, Compare, Found),
    Sorted = Found.
merge_sorted([], _, []).
merge_sorted([X], _, [X]).
merge_sorted([X, Y], Compare, Sorted) :-
    call(Compare, Order, X, Y),
    ( Order = (<), Sorted = [X, Y] ; Order = (=), Sorted = [X] ; Order = (>), Sorted = [Y, X] ).
merge_sorted([X, Y, Z|Rest], Compare, Sorted) :-
    halves([X, Y, Z|Rest], [X, Y, Z|Rest], Front, Back),
    merge_sorted(Front, Compare, Lefts),
    merge_sorted(Back, Compare, Rights),
    merged(Lefts, Rights, Compare, Sorted).
halves([], Back, [], Back).
halves([_], Back, [], Back).
halves([_, _|Ahead], [X|Xs], [X|Front], Back) :- halves(Ahead, Xs, Front, Back).
merged([], Rights, _, Rights).
merged([X|Lefts], [], _, [X|Lefts]).
merged([X|Lefts], [Y|Rights], Compare, [First|Merged]) :-
    once(call(Compare, Order, X, Y)),
    (   Order = (>), First = Y, merged([X|Lefts], Rights, Compare, Merged)
    ;   Order = (=), First = X, merged(Lefts, Rights, Compare, Merged)
    ;   Order = (<), First = X, merged(Lefts, [Y|Rights], Compare, Merged)
    ).

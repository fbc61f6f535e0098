% library(sort). The format is in docs/libraries.md.

:- dialects(swi).

% A merge sort that cuts the list where the real one does, so that even an inconsistent order gives the same answer.
predsort(Compare, List, Sorted) :- length(List, _), merge_sorted(List, Compare, Found), !, Sorted = Found.
merge_sorted([], _, []).
merge_sorted([X], _, [X]).
merge_sorted([X, Y|Rest], Compare, Sorted) :-
    halves([X, Y|Rest], [X, Y|Rest], Front, Back),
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
    (   Order = (<)
    ->  First = X, merged(Lefts, [Y|Rights], Compare, Merged)
    ;   Order = (=)
    ->  First = X, merged(Lefts, Rights, Compare, Merged)
    ;   Order = (>),
        First = Y, merged([X|Lefts], Rights, Compare, Merged)
    ).

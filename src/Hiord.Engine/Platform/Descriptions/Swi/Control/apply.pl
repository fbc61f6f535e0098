% library(apply). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- include(shared_apply).

scanl(Goal, As, Start, [Start|States]) :- scanned(As, Goal, Start, States).
scanned([], _, _, []).
scanned([A|As], Goal, Start, [Next|States]) :-
    call(Goal, A, Start, Next),
    scanned(As, Goal, Next, States).

scanl(Goal, As, Bs, Start, [Start|States]) :- scanned(As, Bs, Goal, Start, States).
scanned([], [], _, _, []).
scanned([A|As], [B|Bs], Goal, Start, [Next|States]) :-
    call(Goal, A, B, Start, Next),
    scanned(As, Bs, Goal, Next, States).

scanl(Goal, As, Bs, Cs, Start, [Start|States]) :- scanned(As, Bs, Cs, Goal, Start, States).
scanned([], [], [], _, _, []).
scanned([A|As], [B|Bs], [C|Cs], Goal, Start, [Next|States]) :-
    call(Goal, A, B, C, Start, Next),
    scanned(As, Bs, Cs, Goal, Next, States).

scanl(Goal, As, Bs, Cs, Ds, Start, [Start|States]) :- scanned(As, Bs, Cs, Ds, Goal, Start, States).
scanned([], [], [], [], _, _, []).
scanned([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Start, [Next|States]) :-
    call(Goal, A, B, C, D, Start, Next),
    scanned(As, Bs, Cs, Ds, Goal, Next, States).

include(Test, List, Kept) :- passing(List, Test, Kept).

exclude(Test, List, Kept) :- failing(List, Test, Kept).
failing([], _, []).
failing([X|Xs], Test, Kept) :- ( call(Test, X) -> Kept = Rest ; Kept = [X|Rest] ), failing(Xs, Test, Rest).

partition(Rank, List, Less, Equal, Greater) :- ranked(List, Rank, Less, Equal, Greater).
ranked([], _, [], [], []).
ranked([X|Xs], Rank, Less, Equal, Greater) :-
    call(Rank, X, Order),
    (   Order = (<)
    ->  Less = [X|Ls], ranked(Xs, Rank, Ls, Equal, Greater)
    ;   Order = (=)
    ->  Equal = [X|Es], ranked(Xs, Rank, Less, Es, Greater)
    ;   Order = (>)
    ->  Greater = [X|Gs], ranked(Xs, Rank, Less, Equal, Gs)
    ;   throw(error(domain_error(order, Order), _))
    ).

convlist(Goal, List, Converted) :- converted(List, Goal, Converted).
converted([], _, []).
converted([X|Xs], Goal, Converted) :- ( call(Goal, X, Y) -> Converted = [Y|Rest] ; Converted = Rest ), converted(Xs, Goal, Rest).

% library(apply). The format is in docs/libraries.md.

:- dialects(swi).

maplist(Goal, As) :- mapped(As, Goal).
mapped([], _).
mapped([A|As], Goal) :- call(Goal, A), mapped(As, Goal).

maplist(Goal, As, Bs) :- mapped(As, Bs, Goal).
mapped([], [], _).
mapped([A|As], [B|Bs], Goal) :- call(Goal, A, B), mapped(As, Bs, Goal).

maplist(Goal, As, Bs, Cs) :- mapped(As, Bs, Cs, Goal).
mapped([], [], [], _).
mapped([A|As], [B|Bs], [C|Cs], Goal) :- call(Goal, A, B, C), mapped(As, Bs, Cs, Goal).

maplist(Goal, As, Bs, Cs, Ds) :- mapped(As, Bs, Cs, Ds, Goal).
mapped([], [], [], [], _).
mapped([A|As], [B|Bs], [C|Cs], [D|Ds], Goal) :- call(Goal, A, B, C, D), mapped(As, Bs, Cs, Ds, Goal).

maplist(Goal, As, Bs, Cs, Ds, Es) :- mapped(As, Bs, Cs, Ds, Es, Goal).
mapped([], [], [], [], [], _).
mapped([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal) :- call(Goal, A, B, C, D, E), mapped(As, Bs, Cs, Ds, Es, Goal).

maplist(Goal, As, Bs, Cs, Ds, Es, Fs) :- mapped(As, Bs, Cs, Ds, Es, Fs, Goal).
mapped([], [], [], [], [], [], _).
mapped([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs], Goal) :- call(Goal, A, B, C, D, E, F), mapped(As, Bs, Cs, Ds, Es, Fs, Goal).

foldl(Goal, As, Start, End) :- folded(As, Goal, Start, End).
folded([], _, End, End).
folded([A|As], Goal, Start, End) :-
    call(Goal, A, Start, Next),
    folded(As, Goal, Next, End).

foldl(Goal, As, Bs, Start, End) :- folded(As, Bs, Goal, Start, End).
folded([], [], _, End, End).
folded([A|As], [B|Bs], Goal, Start, End) :-
    call(Goal, A, B, Start, Next),
    folded(As, Bs, Goal, Next, End).

foldl(Goal, As, Bs, Cs, Start, End) :- folded(As, Bs, Cs, Goal, Start, End).
folded([], [], [], _, End, End).
folded([A|As], [B|Bs], [C|Cs], Goal, Start, End) :-
    call(Goal, A, B, C, Start, Next),
    folded(As, Bs, Cs, Goal, Next, End).

foldl(Goal, As, Bs, Cs, Ds, Start, End) :- folded(As, Bs, Cs, Ds, Goal, Start, End).
folded([], [], [], [], _, End, End).
folded([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Start, End) :-
    call(Goal, A, B, C, D, Start, Next),
    folded(As, Bs, Cs, Ds, Goal, Next, End).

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
passing([], _, []).
passing([X|Xs], Test, Kept) :- ( call(Test, X) -> Kept = [X|Rest] ; Kept = Rest ), passing(Xs, Test, Rest).

exclude(Test, List, Kept) :- failing(List, Test, Kept).
failing([], _, []).
failing([X|Xs], Test, Kept) :- ( call(Test, X) -> Kept = Rest ; Kept = [X|Rest] ), failing(Xs, Test, Rest).

partition(Test, List, Passed, Failed) :- parted(List, Test, Passed, Failed).
parted([], _, [], []).
parted([X|Xs], Test, Passed, Failed) :-
    (   call(Test, X)
    ->  Passed = [X|Ps], Failed = Fs
    ;   Passed = Ps, Failed = [X|Fs]
    ),
    parted(Xs, Test, Ps, Fs).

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

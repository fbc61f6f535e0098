% What SWI-Prolog's library(apply) and Ciao's library(hiordlib) have in common. The format is in docs/contributing/libraries.md.

:- include(shared_maplist).

foldl(Goal, As, Bs, Cs, Ds, Start, End) :- folded(As, Bs, Cs, Ds, Goal, Start, End).
folded([], [], [], [], _, End, End).
folded([A|As], [B|Bs], [C|Cs], [D|Ds], Goal, Start, End) :-
    call(Goal, A, B, C, D, Start, Next),
    folded(As, Bs, Cs, Ds, Goal, Next, End).

partition(Test, List, Passed, Failed) :- parted(List, Test, Passed, Failed).
parted([], _, [], []).
parted([X|Xs], Test, Passed, Failed) :-
    (   call(Test, X)
    ->  Passed = [X|Ps], Failed = Fs
    ;   Passed = Ps, Failed = [X|Fs]
    ),
    parted(Xs, Test, Ps, Fs).

passing([], _, []).
passing([X|Xs], Test, Kept) :- ( call(Test, X) -> Kept = [X|Rest] ; Kept = Rest ), passing(Xs, Test, Rest).

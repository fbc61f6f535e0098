% library(hiordlib). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- include(shared_apply).

foldl(Goal, As, Bs, Cs, Ds, Es, Start, End) :- folded(As, Bs, Cs, Ds, Es, Goal, Start, End).
folded([], [], [], [], [], _, End, End).
folded([A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], Goal, Start, End) :-
    call(Goal, A, B, C, D, E, Start, Next),
    folded(As, Bs, Cs, Ds, Es, Goal, Next, End).

filter(Test, List, Kept) :- passing(List, Test, Kept).

foldr(Goal, List, Start, End) :- folded_from_right(List, Goal, Start, End).
folded_from_right([], _, End, End).
folded_from_right([X|Xs], Goal, Start, End) :- folded_from_right(Xs, Goal, Start, Next), call(Goal, X, Next, End).

minimum([First|Rest], Precedes, Least) :- least_by(Rest, Precedes, First, Least).
least_by([], _, Least, Least).
least_by([X|Xs], Precedes, SoFar, Least) :-
    ( call(Precedes, SoFar, X) -> Less = SoFar ; Less = X ),
    least_by(Xs, Precedes, Less, Least).

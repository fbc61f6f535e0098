% The maplist and foldl that every dialect with either has. The format is in docs/contributing/libraries.md.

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

% library(lists). The format is in docs/contributing/libraries.md.

append([], Back, Back).
append([X|Front], Back, [X|Whole]) :- append(Front, Back, Whole).

select(X, [X|Rest], Rest).
select(X, [Y|List], [Y|Rest]) :- select(X, List, Rest).

reversed_onto([], Done, Done).
reversed_onto([X|Xs], Done, Reversed) :- reversed_onto(Xs, [X|Done], Reversed).

:- dialects(swi, iso, scryer).

member(X, [X|_]).
member(X, [_|Rest]) :- member(X, Rest).

:- dialects(ciao, iso).

reverse(List, Reversed) :- reversed_onto(List, [], Reversed).

:- dialects(swi, ciao).

:- comp last(List, _) : list(List) + semidet.
:- comp last(List, Last) : (non_empty_list(List), var(Last)) + det.
last([Last], Last).
last([_, Next|Rest], Last) :- last([Next|Rest], Last).

at_position(First, Position, List, X) :-
    (   var(Position)
    ->  enumerated(List, X, First, Position)
    ;   integer(Position)
    ->  Position >= First,
        Before is Position - First,
        after_skipping(Before, List, X)
    ;   throw(error(type_error(integer, Position), _))
    ).

% Each element with its position, counted from the third argument.
enumerated([X|_], X, Position, Position).
enumerated([_|Xs], X, Here, Position) :- Next is Here + 1, enumerated(Xs, X, Next, Position).

after_skipping(Count, [Y|Ys], X) :-
    (   Count =:= 0
    ->  X = Y
    ;   Fewer is Count - 1,
        after_skipping(Fewer, Ys, X)
    ).

:- dialects(ciao).

reverse(List, Tail, Reversed) :- reversed_onto(List, Tail, Reversed).
dlist(List, Open, Tail) :- append(List, Tail, Open).
insert_last(List, X, Longer) :- append(List, [X], Longer).
list_concat([], []).
list_concat([List|Lists], Whole) :- append(List, Rest, Whole), list_concat(Lists, Rest).
list_to_list_of_lists([], []).
list_to_list_of_lists([X|Xs], [[X]|Singletons]) :- list_to_list_of_lists(Xs, Singletons).
list_of_lists(Lists) :- list(list, Lists).
list1(T, [X|Xs]) :- call(T, X), list(T, Xs).
nonsingle(List) :- List \= [_].
contains1(List, X) :- once(member(X, List)).
nocontainsx([], _).
nocontainsx([Y|Ys], X) :- Y \== X, nocontainsx(Ys, X).
sublist([], _).
sublist([X|Xs], List) :- member(X, List), sublist(Xs, List).

nth(Position, List, X) :- at_position(1, Position, List, X).

% Elements are compared with ==/2, where SWI-Prolog unifies.
delete([], _, []).
delete([Y|Ys], X, Kept) :- ( Y == X -> Kept = Rest ; Kept = [Y|Rest] ), delete(Ys, X, Rest).

intersection([], _, []).
intersection([X|Xs], Other, Both) :- ( member(X, Other) -> Both = [X|Rest] ; Both = Rest ), intersection(Xs, Other, Rest).
union([], Other, Other).
union([X|Xs], Other, Either) :- ( member(X, Other) -> Either = Rest ; Either = [X|Rest] ), union(Xs, Other, Rest).
difference([], _, []) :- !.
difference([X|Xs], Other, Only) :- ( member(X, Other) -> Only = Rest ; Only = [X|Rest] ), difference(Xs, Other, Rest).

:- dialects(swi).

% Stands for the errors with which several of these predicates refuse a partial list.
proper(List) :- ( is_list(List) -> true ; throw(error(type_error(list, List), _)) ).

:- exact append(Lists, _) : list(Lists).
append(Lists, Whole) :- proper(Lists), joined(Lists, Whole).
joined([], []).
joined([List|Lists], Whole) :- append(List, Rest, Whole), joined(Lists, Rest).

prefix(Front, Whole) :- append(Front, _, Whole).
selectchk(X, List, Rest) :- select(X, List, Found), !, Rest = Found.
select(X, [X|Rest], Y, [Y|Rest]).
select(X, [Z|Xs], Y, [Z|Ys]) :- select(X, Xs, Y, Ys).
selectchk(X, Xs, Y, Ys) :- once(select(X, Xs, Y, Ys)).
nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Rest]) :- nextto(X, Y, Rest).
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

delete([], _, []).
delete([Y|Ys], X, Kept) :- ( Y \= X -> Kept = [Y|Rest] ; Kept = Rest ), delete(Ys, X, Rest).

% With a proper list first the lengths need no guard; without one, the guard makes the search end.
:- success reverse(List, Reversed) => (list(List), list(Reversed)).
reverse(List, Reversed) :-
    (   is_list(List)
    ->  true
    ;   same_length(List, Reversed)
    ),
    reversed_onto(List, [], Reversed).

:- success permutation(List, Permuted) => (list(List), list(Permuted)).
permutation(List, Permuted) :-
    (   open_or_proper(List), open_or_proper(Permuted)
    ->  same_length(List, Permuted),
        drawn(List, Permuted)
    ;   throw(error(type_error(list, List), _))
    ).
open_or_proper(List) :- ( var(List) -> true ; List = [_|Rest] -> open_or_proper(Rest) ; List == [] ).
drawn([], []).
drawn(List, [X|Xs]) :- select(X, List, Rest), drawn(Rest, Xs).

:- safe nth0(Position, _, _) : maybe(nnegint, Position).
:- needs nth0(Position, _, _) : maybe(int, Position).
:- success nth0(Position, _, _) => nnegint(Position).
nth0(Position, List, X) :- at_position(0, Position, List, X).

:- safe nth1(Position, _, _) : maybe(nnegint, Position).
:- needs nth1(Position, _, _) : maybe(int, Position).
:- success nth1(Position, _, _) => positive_integer(Position).
nth1(Position, List, X) :- at_position(1, Position, List, X).

:- exact nth0(Position, _, _, _) : maybe(nnegint, Position).
nth0(Position, List, X, Rest) :- removed_at(0, Position, List, X, Rest).
:- exact nth1(Position, _, _, _) : maybe(positive_integer, Position).
nth1(Position, List, X, Rest) :- removed_at(1, Position, List, X, Rest).
removed_at(First, Position, List, X, Rest) :-
    (   var(Position)
    ->  removed_anywhere(List, X, Rest, First, Position)
    ;   integer(Position), Position >= First
    ->  Before is Position - First,
        removed_after(Before, List, X, Rest)
    ;   throw(error(type_error(integer, Position), _))
    ).
removed_anywhere([X|Rest], X, Rest, Position, Position).
removed_anywhere([Y|Ys], X, [Y|Rest], Here, Position) :- Next is Here + 1, removed_anywhere(Ys, X, Rest, Next, Position).
removed_after(Count, [Y|Ys], X, Rest) :-
    (   Count =:= 0
    ->  X = Y,
        Rest = Ys
    ;   Fewer is Count - 1,
        Rest = [Y|Others],
        removed_after(Fewer, Ys, X, Others)
    ).

proper_length(List, Length) :- is_list(List), length(List, Count), Length = Count.

% Numbers

sum_list(Numbers, Sum) :- proper(Numbers), summed(Numbers, 0, Total), Sum = Total.
summed([], Sum, Sum).
summed([X|Xs], SoFar, Sum) :- More is SoFar + X, summed(Xs, More, Sum).

max_list(Numbers, Greatest) :- proper(Numbers), Numbers = [First|Rest], greatest(Rest, First, Found), Greatest = Found.
greatest([], Greatest, Greatest).
greatest([X|Xs], SoFar, Greatest) :- Greater is max(X, SoFar), greatest(Xs, Greater, Greatest).

min_list(Numbers, Least) :- proper(Numbers), Numbers = [First|Rest], least(Rest, First, Found), Least = Found.
least([], Least, Least).
least([X|Xs], SoFar, Least) :- Less is min(X, SoFar), least(Xs, Less, Least).

:- exact numlist(Low, High, _) : (int(Low), int(High)).
numlist(Low, High, Numbers) :-
    (   integer(Low), integer(High)
    ->  Low =< High,
        counted(Low, High, Numbers)
    ;   throw(error(type_error(integer, Low-High), _))
    ).
counted(Low, High, [Low|Rest]) :- ( Low < High -> Next is Low + 1, counted(Next, High, Rest) ; Rest = [] ).

:- success max_member(Greatest, List) : list(T, List) => call(T, Greatest).
:- success max_member(_, List) => non_empty_list(List).
:- comp max_member(_, _) + semidet.
:- comp max_member(Greatest, List) : (var(Greatest), non_empty_list(List)) + det.
:- success min_member(Least, List) : list(T, List) => call(T, Least).
:- success min_member(_, List) => non_empty_list(List).
:- comp min_member(_, _) + semidet.
:- comp min_member(Least, List) : (var(Least), non_empty_list(List)) + det.

max_member(AtMost, Greatest, List) :- proper(List), List = [First|Rest], greatest_by(Rest, AtMost, First, Found), Greatest = Found.
greatest_by([], _, Greatest, Greatest).
greatest_by([X|Xs], AtMost, SoFar, Greatest) :-
    ( call(AtMost, X, SoFar) -> Greater = SoFar ; Greater = X ),
    greatest_by(Xs, AtMost, Greater, Greatest).
min_member(AtMost, Least, List) :- proper(List), List = [First|Rest], least_by(Rest, AtMost, First, Found), Least = Found.
least_by([], _, Least, Least).
least_by([X|Xs], AtMost, SoFar, Least) :-
    ( call(AtMost, SoFar, X) -> Less = SoFar ; Less = X ),
    least_by(Xs, AtMost, Less, Least).

% Sets as lists

subtract(List, Other, Only) :- proper(List), outside(List, Other, Only).
outside([], _, []).
outside([X|Xs], Other, Only) :- ( memberchk(X, Other) -> Only = Rest ; Only = [X|Rest] ), outside(Xs, Other, Rest).
intersection(List, Other, Both) :- proper(List), inside(List, Other, Both).
inside([], _, []).
inside([X|Xs], Other, Both) :- ( memberchk(X, Other) -> Both = [X|Rest] ; Both = Rest ), inside(Xs, Other, Rest).
union(List, Other, Either) :- proper(List), added(List, Other, Either).
added([], Other, Other).
added([X|Xs], Other, Either) :- ( memberchk(X, Other) -> Either = Rest ; Either = [X|Rest] ), added(Xs, Other, Rest).
subset(List, Other) :- proper(List), all_inside(List, Other).
all_inside([], _).
all_inside([X|Xs], Other) :- memberchk(X, Other), all_inside(Xs, Other).

:- success is_set(List) => list(List).
:- comp is_set(List) + (semidet, reads(List)).
:- exact list_to_set(List, _) : list(List).
:- success list_to_set(List, Set) => (list(List), list(Set)).
:- success list_to_set(List, Set) : list(T, List) => list(T, Set).
:- success list_to_set(List, Set) : non_empty_list(List) => non_empty_list(Set).
:- comp list_to_set(_, _) + semidet.
:- comp list_to_set(_, Set) : var(Set) + det.
:- success clumped(List, Runs) : list(T, List) => list(pair(T, positive_integer), Runs).
:- comp clumped(List, _) : list(List) + semidet.
:- comp clumped(List, Runs) : (list(List), var(Runs)) + det.

flatten(Tree, Leaves) :- leaves_before(Tree, [], Found), Leaves = Found.
leaves_before(Tree, Later, Leaves) :-
    (   var(Tree)
    ->  Leaves = [Tree|Later]
    ;   Tree = []
    ->  Leaves = Later
    ;   Tree = [First|Rest]
    ->  leaves_before(Rest, Later, AfterFirst),
        leaves_before(First, AfterFirst, Leaves)
    ;   Leaves = [Tree|Later]
    ).

:- dialects(scryer).

:- include(shared_maplist).

memberchk(X, List) :- member(X, List), !.
same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

append([], []).
append([List|Lists], Whole) :- append(List, Rest, Whole), append(Lists, Rest).

:- success reverse(List, Reversed) => (list(List), list(Reversed)).
reverse(List, Reversed) :-
    (   is_list(List)
    ->  true
    ;   same_length(List, Reversed)
    ),
    reversed_onto(List, [], Reversed).

:- safe nth0(Position, _, _) : maybe(nnegint, Position).
:- needs nth0(Position, _, _) : maybe(int, Position).
:- success nth0(Position, _, _) => nnegint(Position).
:- success nth0(_, List, X) : list(T, List) => call(T, X).
:- comp nth0(Position, _, _) : int(Position) + semidet.
:- safe nth1(Position, _, _) : maybe(nnegint, Position).
:- needs nth1(Position, _, _) : maybe(int, Position).
:- success nth1(Position, _, _) => positive_integer(Position).
:- success nth1(_, List, X) : list(T, List) => call(T, X).
:- comp nth1(Position, _, _) : int(Position) + semidet.

:- success permutation(List, Permuted) => (list(List), list(Permuted)).
:- success permutation(List, Permuted) : list(T, List) => list(T, Permuted).
:- success list_to_set(List, Set) : list(T, List) => list(T, Set).
:- comp list_to_set(List, Set) : (list(List), var(Set)) + det.
:- success transpose(Rows, Columns) : list(list(T), Rows) => list(list(T), Columns).
:- comp transpose(Rows, _) : list(list, Rows) + semidet.

sum_list(Numbers, Sum) :- summed(Numbers, 0, Sum).
summed([], Sum, Sum).
summed([X|Xs], SoFar, Sum) :- More is SoFar + X, summed(Xs, More, Sum).
list_max([First|Rest], Greatest) :- greatest(Rest, First, Greatest).
greatest([], Greatest, Greatest).
greatest([X|Xs], SoFar, Greatest) :- Greater is max(X, SoFar), greatest(Xs, Greater, Greatest).
list_min([First|Rest], Least) :- least(Rest, First, Least).
least([], Least, Least).
least([X|Xs], SoFar, Least) :- Less is min(X, SoFar), least(Xs, Less, Least).

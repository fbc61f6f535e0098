% SWI-Prolog's :- det means one solution and no choice point left.
%~ quiet
:- module(choice_points, [top/0, sign/2, side/2, pick/1, outer/2, by_rule/2, keyed/2, moved/1, either_way/2, second/2]).

top :- size([a, b], _), tested(1, _), cut(1, _), doubled([1, 2], _), first(_), caller(_), unknown(_).

:- det(size/2).                                 %~ comp checked
size([], 0).
size([_|Xs], N) :- size(Xs, M), N is M + 1.

% It has one solution, and the second clause is still to be tried.
:- det(tested/2).                               %~ comp false (today check)
tested(X, pos) :- X > 0.                        %~ finding choice-point; says end the clause's tests with a cut
tested(X, other) :- X =< 0.

:- det(cut/2).                                  %~ comp checked
cut(X, Sign) :- X > 0, !, Sign = pos.
cut(_, other).

:- det(doubled/2).                              %~ comp checked
doubled(Xs, Ys) :- maplist(double, Xs, Ys).
double(X, Y) :- Y is 2 * X.

:- det(first/1).                                %~ comp checked
first(X) :- ( member(Y, [a, b]) -> X = Y ; X = none ).

% tested/2 raises before its caller can see a choice point.
:- det(caller/1).                               %~ comp checked
caller(Sign) :- tested(2, Sign).

:- det(unknown/1).                              %~ comp check
unknown(X) :- current_op(_, _, X).

:- det(sign/2).                                 %~ flagged
sign(0, zero).                                  %~ finding choice-point
sign(N, plus) :- N > 0.

:- det(side/2).                                 %~ comp check
side(0, zero) :- !.
side(_, plus).

:- det(pick/1).                                 %~ flagged
pick(X) :-
    (   X > 0                                   %~ finding choice-point; says if-then-else
    ;   X =< 0
    ).

:- det(outer/2).                                %~ flagged
outer(X, Y) :- inner(X, Y).
inner(0, zero).                                 %~ finding choice-point; says outer/2 must leave none
inner(N, plus) :- N > 0.

:- det(by_rule/2).                              %~ comp checked
by_rule(X, _), X > 0 => true.
by_rule(_, _) => true.

% With nothing known of the calls, an index may tell each of these apart.
:- det(keyed/2).                                %~ comp check
keyed(a, 1).
keyed(b, 2).

:- det(moved/1).                                %~ comp check
moved(X) :- X = a.
moved(X) :- X = b.

:- det(either_way/2).                           %~ comp check
either_way(X, Y) :- ( X > 0, !, Y = pos ; Y = other ).

:- det(second/2).                               %~ comp check
second(_, a).
second(_, b).

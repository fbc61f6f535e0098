% $(Goal) claims one solution and no choice point of the goal. $ is a cut that claims the same of the rest of the clause.
%~ quiet
:- module(det_goals, [top/0, rest/2, branch/1, loose/1, left/1, after_cut/1]).

top :-
    $(size([a], N)),                            %~ comp checked
    check(int(N)).                              %~ point checked

size([], 0).
size([_|Xs], N) :- size(Xs, M), N is M + 1.

rest(X, _) :-
    atom(X),
    $,                                          %~ comp checked
    atom_length(X, N),
    writeln(N).
rest(_, _).

% The claim reaches past the end of the branch.
branch(X) :-
    (   atom(X)
    ->  $                                       %~ comp check
    ;   true
    ),
    X == a.

loose(X) :-
    $(X = 1).                                   %~ comp check; says `X = 1` is not shown to be det

left(X) :-
    $(sign(X, _)).                              %~ flagged
sign(0, zero).                                  %~ finding choice-point
sign(N, plus) :- N > 0.

after_cut(X) :- var(X), $ .                     %~ comp checked
after_cut(X) :- check(nonvar(X)).               %~ point checked

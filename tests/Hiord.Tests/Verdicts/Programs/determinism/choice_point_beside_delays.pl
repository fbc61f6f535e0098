% A delayed goal keeps :- det from being proved, and hides no choice point.
:- module(choice_point_beside_delays, [sign/2, wait/1, top/0]).

wait(X) :- freeze(X, member(_, [1, 2])).

:- det(sign/2).                                 %~ flagged
sign(0, zero).                                  %~ finding choice-point
sign(N, plus) :- N > 0.

:- det(bind/1).                                 %~ comp false (today check)
bind(a).

top :- wait(X), $(bind(X)).                     %~ comp check

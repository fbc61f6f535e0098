% Faults between clauses, each beside correct code that resembles it.
%~ quiet
:- module(neighbours, [colour/1, shape/1, size/1, step/2, rate/2, sign/2, bound/2, peek/1, mute/1]).
:- discontiguous shape/1.

colour(red).
shape(round).
colour(green).                                  %~ finding discontiguous-clauses
shape(square).

step(a, b).
step(b).                                        %~ finding misspelt-head
step(c, d).

size(X) :- sizes(X).
size(0).
sizes(1).

rate/2.                                         %~ finding stray-full-stop
rate(_, R) :- !, R = 0.
rate(gold, 2).                                  %~ finding unreachable-code

sign(N, S) :-
    (   N < 0 -> S = minus
    ;   N < 0 -> S = plus                       %~ finding unreachable-code
    ;   S = zero
    ).

bound(X, Y) :- var(X), !, Y = no.
bound(f(X), Y) :- var(X), !, Y = inside.

peek(X) :- ( nonvar(Y) -> X = Y ; X = none ).   %~ finding constant-test

mute(_) :- !.
mute(X) :- print(X).

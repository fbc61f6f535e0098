% Recursion may assume the post-condition; the base case still has to keep it.
:- module(_, [p/2, q/1], [assertions]).

:- pred p(Xs,Y) : list(Xs) => int(Y). %~ success false
p([], none).
p([_|Xs], Y) :- p(Xs, Y).

:- checked success q(X) => int(X). %~ success false
q(a).

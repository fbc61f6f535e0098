% A number is compared with an expression by ==, so the guard is always false.
%~ quiet
:- module(unevaluated, [fits/2, suits/2]).

fits(N, Answer) :- Size is N * 2, Size == N + 2, !, Answer = yes.       %~ flagged
fits(_, no).

suits(N, Answer) :- Size is N * 2, Size =:= N + 2, !, Answer = yes.
suits(_, no).

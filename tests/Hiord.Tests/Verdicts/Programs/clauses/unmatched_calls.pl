% The head of a `=>` rule must subsume the call, even in a condition.
%~ quiet
:- module(unmatched_calls, [round/0, counted/1, known/1]).

sides(square, 4) => true.
sides(triangle, 3) => true.

round :- sides(circle, 0), !.                   %~ finding no-matching-rule
counted(X) :- ( sides(square, N) -> X = N ; X = 0 ).    %~ finding no-matching-rule
known(N) :- ( sides(square, N) -> true ; true ).

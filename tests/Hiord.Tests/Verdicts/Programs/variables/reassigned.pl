% A variable is given its own successor, which never succeeds.
%~ quiet
:- module(reassigned, [tally/2, count/2]).

tally(Xs, N) :-
    length(Xs, N),
    N is N + 1.                                 %~ flagged

count(Xs, N) :-
    length(Xs, N0),
    N is N0 + 1.

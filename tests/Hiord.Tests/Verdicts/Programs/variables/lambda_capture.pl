% With library(yall) loaded the lambda is compiled, and its undeclared variable is a new one.
%~ quiet
:- module(lambda_capture, [shift_all/3, scale_all/3]).

:- use_module(library(apply)).
:- use_module(library(yall)).

shift_all(By, Xs, Ys) :- maplist([X, Y]>>(Y is X + By), Xs, Ys).        %~ flagged

scale_all(By, Xs, Ys) :- maplist({By}/[X, Y]>>(Y is X * By), Xs, Ys).

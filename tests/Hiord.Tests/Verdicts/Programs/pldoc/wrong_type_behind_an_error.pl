:- module(wrong_type_behind_an_error, [next/2]).

%!  next(+Count:list, -Next).
next(Count, Next) :- succ(Count, Next).   %~ site false; says come from a PlDoc line

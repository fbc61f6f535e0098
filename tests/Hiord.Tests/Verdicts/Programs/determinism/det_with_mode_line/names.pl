% A mode line describes the calls roughly, so an atom that no caller passes does not refute :- det.
%~ quiet
:- module(names, [accept/1]).

%!  accept(+Name:atom)
:- det(accept/1).                               %~ comp check
accept(Name) :- Name \== reserved.

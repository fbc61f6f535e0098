% A variable is unified with a term that holds it, which builds a cyclic term.
%~ quiet
:- module(cyclic_unification, [boxed/2, wrapped/2]).

boxed(Unit, Box) :-
    Box = box(Box, Unit).                       %~ flagged

wrapped(Unit, Box) :-
    Box = box(_, Unit).

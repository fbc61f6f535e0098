% A variable is unified with itself where the result was meant, which stays unbound.
%~ quiet
:- module(self_unification, [rename/2, retitle/2]).

rename(Old, New) :-
    (   atom_concat(tmp_, Rest, Old)
    ->  New = Rest
    ;   Old = Old                               %~ flagged
    ).

retitle(Old, New) :-
    (   atom_concat(tmp_, Rest, Old)
    ->  New = Rest
    ;   New = Old
    ).

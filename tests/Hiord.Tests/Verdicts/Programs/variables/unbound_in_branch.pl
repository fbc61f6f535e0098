% One branch leaves a variable unbound, and arithmetic after the branches needs it.
%~ quiet
:- module(unbound_in_branch, [postage/2, freight/2]).

postage(Item, Cost) :-
    (   Item == letter
    ->  true
    ;   atom_length(Item, Extra)
    ),
    Cost is 2 + Extra.                          %~ flagged

freight(Item, Cost) :-
    (   Item == letter
    ->  Extra = 0
    ;   atom_length(Item, Extra)
    ),
    Cost is 2 + Extra.

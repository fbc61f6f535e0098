% The else branch prints a variable that only the failed condition could have bound.
%~ quiet
:- module(branch_singleton, [describe/2, outline/2]).

describe(Event, Text) :-
    (   Event = fault(Code)
    ->  format(atom(Text), 'fault: ~w', [Code])
    ;   format(atom(Text), 'other: ~w', [Code]) %~ flagged
    ).

outline(Event, Text) :-
    (   Event = fault(Code)
    ->  format(atom(Text), 'fault: ~w', [Code])
    ;   format(atom(Text), 'other: ~w', [Event])
    ).

% One name is spelt in two ways, so the answer holds an unbound variable.
%~ quiet
:- module(misspelt_variable, [badge/2, ticket/2]).

badge(Guest, Badge) :-
    upcase_atom(Guest, ShownName),
    Badge = badge(Shownname).                   %~ flagged

ticket(Guest, Ticket) :-
    upcase_atom(Guest, ShownName),
    Ticket = ticket(ShownName).

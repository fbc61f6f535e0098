% The declaration serves a rule that only another version loads.
%~ quiet
:- module(skipped_branch, [one/1]).
:- meta_predicate fallback(0).

:- if(\+ current_predicate(atom_length/2)).
fallback(Goal) :- call(Goal).
:- endif.

one(1).

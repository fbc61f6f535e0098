% memberchk/2 raises a type error on what is no list.
:- module(memberchk_has_a_calls_condition, [has_five/1, fine/0]).

has_five(List) :- memberchk(5, List). %~ site check
fine :- memberchk(5, [4, 5]). %~ site checked

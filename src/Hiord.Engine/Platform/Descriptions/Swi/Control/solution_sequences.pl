% library(solution_sequences). The format is in docs/contributing/libraries.md.

:- dialects(swi).

% Each gives some of the goal's answers, in some order.
:- comp limit(_, _) + approximate.
limit(_, Goal) :- call(Goal).
:- comp offset(_, _) + approximate.
offset(_, Goal) :- call(Goal).
:- comp distinct(_) + approximate.
distinct(Goal) :- call(Goal).
:- comp distinct(_, _) + approximate.
distinct(_, Goal) :- call(Goal).
:- comp order_by(_, _) + approximate.
order_by(_, Goal) :- call(Goal).
:- comp call_nth(_, _) + approximate.
call_nth(Goal, Position) :- call(Goal), between(1, inf, Position).

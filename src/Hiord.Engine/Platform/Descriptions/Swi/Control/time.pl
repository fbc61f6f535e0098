% library(time). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp call_with_time_limit(_, _) + approximate.
call_with_time_limit(_, Goal) :- once(Goal).

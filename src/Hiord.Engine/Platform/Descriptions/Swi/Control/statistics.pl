% library(statistics). The format is in docs/contributing/libraries.md.

:- dialects(swi).

time(Goal) :- call(Goal).

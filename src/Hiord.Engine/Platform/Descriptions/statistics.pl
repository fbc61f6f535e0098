% library(statistics). The format is in docs/libraries.md.

:- dialects(swi).

time(Goal) :- call(Goal).

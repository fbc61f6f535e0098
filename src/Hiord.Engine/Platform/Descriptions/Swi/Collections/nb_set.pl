% library(nb_set). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp add_nb_set(_, Set) + mutates(Set).
:- comp add_nb_set(_, Set, _) + mutates(Set).

% library(clp_distinct). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp all_distinct(_) + delays.
:- comp vars_in(_, _) + delays.
:- comp vars_in(_, _, _) + delays.

% library(clpr). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- include(shared_linear).

:- comp bb_inf(_, _, _, _, _) + delays.

% library(global_vars). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp setval(_, _) + stores.
:- comp getval(_, _) + recalls.
:- comp current(_, _) + recalls.

% library(global_vars). The format is in docs/libraries.md.

:- dialects(ciao).

:- comp setval(_, Value) + keeps(Value).
:- comp getval(_, Value) + keeps(Value).
:- comp current(_, Value) + keeps(Value).

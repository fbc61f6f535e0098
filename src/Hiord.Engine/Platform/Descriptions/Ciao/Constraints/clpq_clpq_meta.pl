% library(clpq/clpq_meta). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp clpq_entailed(_) + delays.
:- comp clpq_meta(_) + delays.

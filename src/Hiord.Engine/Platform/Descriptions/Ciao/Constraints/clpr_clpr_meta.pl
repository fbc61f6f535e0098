% library(clpr/clpr_meta). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp clpr_entailed(_) + delays.
:- comp clpr_meta(_) + delays.

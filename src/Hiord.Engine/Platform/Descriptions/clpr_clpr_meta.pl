% library(clpr/clpr_meta). The format is in docs/libraries.md.

:- dialects(ciao).

:- comp clpr_entailed(_) + delays.
:- comp clpr_meta(_) + delays.

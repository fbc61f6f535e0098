% library(inclpr). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp change_incremental(_) + delays.
:- comp change_standard_domain(_) + delays.
:- comp get_domain(_, _) + delays.
:- comp incremental(_) + delays.
:- comp standard_domain(_) + delays.
:- comp '{}'(_) + delays.

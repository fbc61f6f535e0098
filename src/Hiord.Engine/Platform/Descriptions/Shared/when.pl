% library(when). The format is in docs/contributing/libraries.md.

:- dialects(swi, scryer).

:- comp when(_, _) + delays.

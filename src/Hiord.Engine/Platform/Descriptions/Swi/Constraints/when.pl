% library(when). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp when(_, _) + delays.

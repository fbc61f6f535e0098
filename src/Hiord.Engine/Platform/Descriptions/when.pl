% library(when). The format is in docs/libraries.md.

:- dialects(swi).

:- comp when(_, _) + delays.

% library(inclpr). The format is in docs/libraries.md.

:- dialects(swi).


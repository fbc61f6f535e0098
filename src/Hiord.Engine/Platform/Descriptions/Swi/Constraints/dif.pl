% library(dif). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp dif(_, _) + (semidet, delays).

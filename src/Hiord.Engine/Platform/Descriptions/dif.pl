% library(dif). The format is in docs/libraries.md.

:- dialects(swi).

:- comp dif(_, _) + (semidet, delays).

% library(dif). The format is in docs/contributing/libraries.md.

:- dialects(swi, scryer).

:- comp dif(_, _) + semidet.

% library(freeze). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

:- comp freeze(_, _) + delays.

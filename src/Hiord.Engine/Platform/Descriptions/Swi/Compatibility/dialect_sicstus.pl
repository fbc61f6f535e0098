% library(dialect/sicstus). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp update_mutable(_, Mutable) + mutates(Mutable).

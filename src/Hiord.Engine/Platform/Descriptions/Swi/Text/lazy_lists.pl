% library(lazy_lists). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp lazy_findall(_, _, _) + delays.
:- comp lazy_findall(_, _, _, _) + delays.
:- comp lazy_list(_, _) + delays.
:- comp lazy_list(_, _, _) + delays.

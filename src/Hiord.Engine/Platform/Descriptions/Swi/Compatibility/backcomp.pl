% library(backcomp). The format is in docs/contributing/libraries.md.

:- dialects(swi).

sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).
concat_atom(Parts, Separator, Whole) :- atomic_list_concat(Parts, Separator, Whole).

% library(clpfd). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- success label(Variables) => list(int, Variables).
:- success labeling(_, Variables) => list(int, Variables).
:- success indomain(X) => int(X).
:- success ins(Variables, _) => list(maybe(int), Variables).
:- success all_different(Variables) => list(maybe(int), Variables).
:- success all_distinct(Variables) => list(maybe(int), Variables).
:- success in(X, _) => maybe(int, X).
:- success transpose(Rows, Columns) : list(list(T), Rows) => list(list(T), Columns).
:- comp transpose(Rows, _) : list(list, Rows) + semidet.

% library(clpz). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

:- success label(Variables) => list(int, Variables).
:- success labeling(_, Variables) => list(int, Variables).
:- success indomain(X) => int(X).
:- success in(X, _) => maybe(int, X).
:- success ins(Variables, _) => list(maybe(int), Variables).
:- success all_different(Variables) => list(maybe(int), Variables).
:- success all_distinct(Variables) => list(maybe(int), Variables).

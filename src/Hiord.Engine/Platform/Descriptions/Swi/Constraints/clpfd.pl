% library(clpfd). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- include(shared_fd).

:- comp '#<=='(_, _) + delays.
:- comp '#<==>'(_, _) + delays.
:- comp '#==>'(_, _) + delays.
:- comp all_distinct(_) + delays.
:- comp automaton(_, _, _) + delays.
:- comp automaton(_, _, _, _, _, _, _, _) + delays.
:- comp chain(_, _) + delays.
:- comp circuit(_) + delays.
:- comp cumulative(_) + delays.
:- comp cumulative(_, _) + delays.
:- comp disjoint2(_) + delays.
:- comp element(_, _, _) + delays.
:- comp global_cardinality(_, _) + delays.
:- comp global_cardinality(_, _, _) + delays.
:- comp in_set(_, _) + delays.
:- comp ins(_, _) + delays.
:- comp scalar_product(_, _, _, _) + delays.
:- comp zcompare(_, _, _) + delays.

:- success label(Variables) => list(int, Variables).
:- success labeling(_, Variables) => list(int, Variables).
:- success indomain(X) => int(X).
:- success ins(Variables, _) => list(maybe(int), Variables).
:- success all_different(Variables) => list(maybe(int), Variables).
:- success all_distinct(Variables) => list(maybe(int), Variables).
:- success in(X, _) => maybe(int, X).
:- success transpose(Rows, Columns) : list(list(T), Rows) => list(list(T), Columns).
:- comp transpose(Rows, _) : list(list, Rows) + semidet.

% library(clpz). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

:- comp '#/\\'(_, _) + delays.
:- comp '#<'(_, _) + delays.
:- comp '#<'(_, _, _) + delays.
:- comp '#<=='(_, _) + delays.
:- comp '#<==>'(_, _) + delays.
:- comp '#='(_, _) + delays.
:- comp '#='(_, _, _) + delays.
:- comp '#=<'(_, _) + delays.
:- comp '#==>'(_, _) + delays.
:- comp '#>'(_, _) + delays.
:- comp '#>='(_, _) + delays.
:- comp '#\\'(_) + delays.
:- comp '#\\'(_, _) + delays.
:- comp '#\\/'(_, _) + delays.
:- comp '#\\='(_, _) + delays.
:- comp all_different(_) + delays.
:- comp all_distinct(_) + delays.
:- comp automaton(_, _, _) + delays.
:- comp automaton(_, _, _, _, _, _, _, _) + delays.
:- comp chain(_, _) + delays.
:- comp circuit(_) + delays.
:- comp clpz_t(_, _) + delays.
:- comp cumulative(_) + delays.
:- comp cumulative(_, _) + delays.
:- comp disjoint2(_) + delays.
:- comp element(_, _, _) + delays.
:- comp global_cardinality(_, _) + delays.
:- comp global_cardinality(_, _, _) + delays.
:- comp in(_, _) + delays.
:- comp indomain(_) + delays.
:- comp ins(_, _) + delays.
:- comp label(_) + delays.
:- comp labeling(_, _) + delays.
:- comp lex_chain(_) + delays.
:- comp nvalue(_, _) + delays.
:- comp scalar_product(_, _, _, _) + delays.
:- comp serialized(_, _) + delays.
:- comp sum(_, _, _) + delays.
:- comp tuples_in(_, _) + delays.
:- comp zcompare(_, _, _) + delays.

:- success label(Variables) => list(int, Variables).
:- success labeling(_, Variables) => list(int, Variables).
:- success indomain(X) => int(X).
:- success in(X, _) => maybe(int, X).
:- success ins(Variables, _) => list(maybe(int), Variables).
:- success all_different(Variables) => list(maybe(int), Variables).
:- success all_distinct(Variables) => list(maybe(int), Variables).

% library(llists). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- success append(Lists, Whole) : list(list(T), Lists) => list(T, Whole).
:- success flatten(_, Leaves) => list(Leaves).
:- success flatten(Tree, Leaves) : gnd(Tree) => gnd(Leaves).
:- success transpose(Rows, Columns) : list(list(T), Rows) => list(list(T), Columns).

% library(sets). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- success insert(Set, X, Result) : (list(T, Set), call(T, X)) => list(T, Result).
:- success ord_delete(Set, _, Result) : list(T, Set) => list(T, Result).
:- success ord_union(Set, Other, Result) : (list(T, Set), list(T, Other)) => list(T, Result).
:- success merge(Set, Other, Result) : (list(T, Set), list(T, Other)) => list(T, Result).
:- success ord_subtract(Set, Other, Result) : (list(T, Set), list(Other)) => list(T, Result).
:- success ord_intersection(Set, Other, Result) : (list(T, Set), list(Other)) => list(T, Result).

% library(ordsets). The format is in docs/contributing/libraries.md.
% Being ordered is no part of a type, so these hold of any lists.

:- dialects(swi, scryer).

ord_empty([]).
list_to_ord_set(List, Set) :- sort(List, Set).
:- success is_ordset(Set) => list(Set).
:- comp is_ordset(Set) + (semidet, reads(Set)).
:- success ord_memberchk(X, Set) : list(T, Set) => call(T, X).
:- comp ord_memberchk(X, Set) : list(Set) + (semidet, reads(X), reads(Set)).
:- comp ord_subset(Set, Other) : (list(Set), list(Other)) + (semidet, reads(Set), reads(Other)).
:- comp ord_intersect(Set, Other) : (list(Set), list(Other)) + (semidet, reads(Set), reads(Other)).
:- comp ord_disjoint(Set, Other) : (list(Set), list(Other)) + (semidet, reads(Set), reads(Other)).
:- comp ord_seteq(Set, Other) : (list(Set), list(Other)) + (semidet, reads(Set), reads(Other)).

:- success ord_add_element(Set, X, Result) : (list(T, Set), call(T, X)) => (list(T, Result), non_empty_list(Result)).
:- comp ord_add_element(Set, _, Result) : (list(Set), var(Result)) + det.
:- success ord_del_element(Set, _, Result) : list(T, Set) => list(T, Result).
:- comp ord_del_element(Set, _, Result) : (list(Set), var(Result)) + det.
:- success ord_selectchk(X, Set, Rest) : list(T, Set) => (call(T, X), list(T, Rest)).

:- success ord_union(Set, Other, Result) : (list(T, Set), list(T, Other)) => list(T, Result).
:- comp ord_union(Set, Other, Result) : (list(Set), list(Other), var(Result)) + det.
:- success ord_symdiff(Set, Other, Result) : (list(T, Set), list(T, Other)) => list(T, Result).
:- comp ord_symdiff(Set, Other, Result) : (list(Set), list(Other), var(Result)) + det.
:- success ord_subtract(Set, Other, Result) : (list(T, Set), list(Other)) => list(T, Result).
:- comp ord_subtract(Set, Other, Result) : (list(Set), list(Other), var(Result)) + det.
:- success ord_intersection(Set, Other, Result) : (list(T, Set), list(Other)) => list(T, Result).
:- comp ord_intersection(Set, Other, Result) : (list(Set), list(Other), var(Result)) + det.
:- success ord_intersect(Set, Other, Result) : (list(T, Set), list(Other)) => list(T, Result).
:- comp ord_intersect(Set, Other, Result) : (list(Set), list(Other), var(Result)) + det.
:- success ord_union(Sets, Result) : list(list(T), Sets) => list(T, Result).
:- success ord_union(Set, Other, Result, New) : (list(T, Set), list(T, Other)) => (list(T, Result), list(T, New)).

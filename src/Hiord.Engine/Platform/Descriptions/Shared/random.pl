% library(random). The format is in docs/contributing/libraries.md.

:- dialects(swi, ciao).

:- success random(X) => flt(X).
:- comp random(_) + semidet.
:- comp random(X) : var(X) + det.
:- success random(_, _, X) => num(X).
:- success random(Low, High, X) : (int(Low), int(High)) => int(X).
:- comp random(_, _, _) + semidet.

:- dialects(swi).

:- exact random_between(Low, High, _) : (int(Low), int(High)).
:- success random_between(Low, High, X) => (int(Low), int(High), int(X)).
:- success random_between(Low, _, X) : nnegint(Low) => nnegint(X).
:- success random_between(Low, _, X) : positive_integer(Low) => positive_integer(X).
:- comp random_between(_, _, _) + semidet.
:- success random_member(X, List) : list(T, List) => call(T, X).
:- comp random_member(_, _) + semidet.
:- comp random_member(X, List) : (var(X), non_empty_list(List)) + det.
:- success random_select(X, List, Rest) : list(T, List) => (call(T, X), list(T, Rest)).
:- success random_permutation(List, Shuffled) => (list(List), list(Shuffled)).
:- success random_permutation(List, Shuffled) : list(T, List) => list(T, Shuffled).
:- comp random_permutation(_, _) + semidet.
:- comp random_permutation(List, Shuffled) : (list(List), var(Shuffled)) + det.
:- comp maybe + semidet.
:- comp maybe(Chance) + (semidet, reads(Chance)).

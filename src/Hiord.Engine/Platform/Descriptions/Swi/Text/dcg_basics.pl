% library(dcg/basics). The format is in docs/contributing/libraries.md.

:- dialects(swi).

eos([], []).
remainder(Rest, Rest, []).
string([], Rest, Rest).
string([X|Xs], [X|Input], Rest) :- string(Xs, Input, Rest).

:- success string_without(_, Text, Input, Rest) : list(T, Input) => (list(T, Text), list(T, Rest)).
:- comp string_without(_, _, Input, _) : list(Input) + semidet.

% These take a front part of the input, and leave the rest as it is.
:- success blank(Input, Rest) : list(T, Input) => list(T, Rest).
:- comp blank(Input, _) : list(Input) + semidet.
:- success blanks(Input, Rest) : list(T, Input) => list(T, Rest).
:- comp blanks(Input, _) : list(Input) + semidet.
:- success blanks_to_nl(Input, Rest) : list(T, Input) => list(T, Rest).
:- comp blanks_to_nl(Input, _) : list(Input) + semidet.
:- success white(Input, Rest) : list(T, Input) => list(T, Rest).
:- comp white(Input, _) : list(Input) + semidet.
:- success whites(Input, Rest) : list(T, Input) => list(T, Rest).
:- comp whites(Input, _) : list(Input) + semidet.
:- success eol(Input, Rest) : list(T, Input) => list(T, Rest).
:- comp eol(Input, _) : list(Input) + semidet.
:- comp blanks(Input, Rest) : (codes(Input), var(Rest)) + det.
:- comp whites(Input, Rest) : (codes(Input), var(Rest)) + det.

:- success digit(X, Input, Rest) : list(T, Input) => (call(T, X), list(T, Rest)).
:- comp digit(_, Input, _) : codes(Input) + semidet.
:- success nonblank(X, Input, Rest) : list(T, Input) => (call(T, X), list(T, Rest)).
:- comp nonblank(_, Input, _) : codes(Input) + semidet.
:- success digits(Xs, Input, Rest) : list(T, Input) => (list(T, Xs), list(T, Rest)).
:- comp digits(_, Input, _) : codes(Input) + semidet.
:- success nonblanks(Xs, Input, Rest) : list(T, Input) => (list(T, Xs), list(T, Rest)).
:- comp nonblanks(_, Input, _) : codes(Input) + semidet.

:- success integer(X, _, _) : var(X) => int(X).
:- success integer(X, Input, Rest) : (var(X), list(T, Input)) => list(T, Rest).
:- comp integer(X, Input, _) : (var(X), codes(Input)) + semidet.
:- success float(X, _, _) : var(X) => flt(X).
:- success float(X, Input, Rest) : (var(X), list(T, Input)) => list(T, Rest).
:- comp float(X, Input, _) : (var(X), codes(Input)) + semidet.
:- success number(X, _, _) : var(X) => num(X).
:- success number(X, Input, Rest) : (var(X), list(T, Input)) => list(T, Rest).
:- comp number(X, Input, _) : (var(X), codes(Input)) + semidet.
:- success xinteger(X, _, _) : var(X) => int(X).
:- success xinteger(X, Input, Rest) : (var(X), list(T, Input)) => list(T, Rest).
:- comp xinteger(X, Input, _) : (var(X), codes(Input)) + semidet.
:- success xdigit(X, _, _) : var(X) => nnegint(X).
:- success xdigit(X, Input, Rest) : (var(X), list(T, Input)) => list(T, Rest).
:- comp xdigit(X, Input, _) : (var(X), codes(Input)) + semidet.
:- success prolog_var_name(X, _, _) : var(X) => atm(X).
:- success prolog_var_name(X, Input, Rest) : (var(X), list(T, Input)) => list(T, Rest).
:- comp prolog_var_name(X, Input, _) : (var(X), codes(Input)) + semidet.

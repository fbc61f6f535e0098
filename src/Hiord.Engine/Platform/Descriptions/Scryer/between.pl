% library(between). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

% between/3 and numlist/3 are described with the built-ins.
:- success gen_int(X) => int(X).
:- success gen_nat(X) => int(X).
:- success gen_nat(X) : var(X) => nnegint(X).
:- success numlist(High, Numbers) => (int(High), list(positive_integer, Numbers)).
:- success repeat(Count) => positive_integer(Count).

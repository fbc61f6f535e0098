% library(si). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

:- success atom_si(X) => atm(X).
:- comp atom_si(X) + (semidet, reads(X)).
:- success integer_si(X) => int(X).
:- comp integer_si(X) + (semidet, reads(X)).
:- success atomic_si(X) => atomic(X).
:- comp atomic_si(X) + (semidet, reads(X)).
:- success character_si(X) => atm(X).
:- comp character_si(X) + (semidet, reads(X)).
:- success list_si(X) => list(X).
:- comp list_si(X) + (semidet, reads(X)).
:- success chars_si(X) => list(atm, X).
:- comp chars_si(X) + (semidet, reads(X)).
:- success term_si(X) => gnd(X).
:- comp term_si(X) + (semidet, reads(X)).
:- comp dif_si(X, Y) + (semidet, reads(X), reads(Y)).

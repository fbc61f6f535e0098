% library(occurs). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- success sub_term(Part, Term) : gnd(Term) => gnd(Part).
:- success occurrences_of_term(_, _, Count) => nnegint(Count).
:- success occurrences_of_var(_, _, Count) => nnegint(Count).

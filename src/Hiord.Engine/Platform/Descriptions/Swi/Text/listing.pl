% library(listing). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp portray_clause(Clause) + (semidet, reads(Clause)).
:- comp portray_clause(Stream, Clause) + (semidet, reads(Stream), reads(Clause)).

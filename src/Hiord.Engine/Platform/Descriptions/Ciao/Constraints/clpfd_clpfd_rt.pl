% library(clpfd/clpfd_rt). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- success label(Variables) : list(Variables) => list(int, Variables).
:- success labeling(_, Variables) : list(Variables) => list(int, Variables).
:- success indomain(X) => int(X).

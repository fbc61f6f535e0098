% library(clpfd/clpfd_rt). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp '#<'(_, _) + delays.
:- comp '#='(_, _) + delays.
:- comp '#=<'(_, _) + delays.
:- comp '#>'(_, _) + delays.
:- comp '#>='(_, _) + delays.
:- comp '#\\='(_, _) + delays.
:- comp all_different(_) + delays.
:- comp domain(_, _, _) + delays.
:- comp in(_, _) + delays.
:- comp indomain(_) + delays.
:- comp label(_) + delays.
:- comp labeling(_, _) + delays.
:- comp maximize(_, _) + delays.
:- comp minimize(_, _) + delays.
:- comp wrapper(_, _) + delays.

:- success label(Variables) : list(Variables) => list(int, Variables).
:- success labeling(_, Variables) : list(Variables) => list(int, Variables).
:- success indomain(X) => int(X).

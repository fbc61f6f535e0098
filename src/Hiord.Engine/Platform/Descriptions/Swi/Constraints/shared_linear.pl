% What library(clpq) and library(clpr) have in common. The format is in docs/contributing/libraries.md.

:- comp bb_inf(_, _, _) + delays.
:- comp entailed(_) + delays.
:- comp inf(_, _) + delays.
:- comp inf(_, _, _, _) + delays.
:- comp maximize(_) + delays.
:- comp minimize(_) + delays.
:- comp sup(_, _) + delays.
:- comp sup(_, _, _, _) + delays.
:- comp '{}'(_) + delays.

% library(clpr). The format is in docs/libraries.md.

:- dialects(swi).

:- comp bb_inf(_, _, _) + delays.
:- comp bb_inf(_, _, _, _, _) + delays.
:- comp entailed(_) + delays.
:- comp inf(_, _) + delays.
:- comp inf(_, _, _, _) + delays.
:- comp maximize(_) + delays.
:- comp minimize(_) + delays.
:- comp sup(_, _) + delays.
:- comp sup(_, _, _, _) + delays.
:- comp '{}'(_) + delays.

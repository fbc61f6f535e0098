% library(clpq/clpq_rt). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp clpr_freeze(_, _) + delays.
:- comp nonzero(_) + delays.
:- comp solve_generic_0(_, _) + delays.
:- comp solve_generic_1(_, _, _, _) + delays.
:- comp solve_generic_2(_, _, _, _, _, _) + delays.
:- comp solve_generic_3(_, _, _, _, _, _, _, _) + delays.
:- comp solve_generic_4(_, _, _, _, _, _, _, _, _, _) + delays.
:- comp solve_generic_5(_, _, _, _, _, _, _, _, _, _, _, _) + delays.
:- comp solve_generic_n(_, _, _, _) + delays.

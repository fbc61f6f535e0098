% library(clpb). The format is in docs/contributing/libraries.md.

:- dialects(swi, scryer).

:- comp labeling(_) + delays.
:- comp random_labeling(_, _) + delays.
:- comp sat(_) + delays.
:- comp sat_count(_, _) + delays.
:- comp taut(_, _) + delays.
:- comp weighted_maximum(_, _, _) + delays.

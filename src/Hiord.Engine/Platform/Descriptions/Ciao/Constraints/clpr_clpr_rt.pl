% library(clpr/clpr_rt). The format is in docs/contributing/libraries.md.

:- include(clpq_clpq_rt).

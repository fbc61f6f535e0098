% library(atts). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

:- comp put_attr(_, _, _) + delays.
:- comp put_atts(_, _, _) + delays.

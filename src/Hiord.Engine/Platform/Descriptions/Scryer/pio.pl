% library(pio). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

:- comp phrase_from_file(_, _) + delays.
:- comp phrase_from_file(_, _, _) + delays.
:- comp phrase_from_stream(_, _) + delays.

% library(pure_input). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp phrase_from_file(_, _) + delays.
:- comp phrase_from_file(_, _, _) + delays.
:- comp phrase_from_stream(_, _) + delays.
:- comp stream_to_lazy_list(_, _) + delays.

% library(bounds). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- include(shared_fd).

:- comp '#<='(_, _) + delays.
:- comp '#<=>'(_, _) + delays.
:- comp '#=>'(_, _) + delays.
:- comp check(_) + delays.

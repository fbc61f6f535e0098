% library(clpfd/fd_term). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp add_propag(_, _, _) + delays.
:- comp bounds(_, _, _) + delays.
:- comp dom(_, _) + delays.
:- comp dom_term(_, _) + delays.
:- comp enum(_, _) + delays.
:- comp in(_, _) + delays.
:- comp integerize(_, _) + delays.
:- comp is_singleton(_) + delays.
:- comp max(_, _) + delays.
:- comp min(_, _) + delays.
:- comp new(_) + delays.
:- comp next_in_dom(_, _, _) + delays.
:- comp prune(_, _) + delays.
:- comp range(_, _) + delays.
:- comp size(_, _) + delays.
:- comp tell_range(_, _) + delays.
:- comp var_id(_, _) + delays.

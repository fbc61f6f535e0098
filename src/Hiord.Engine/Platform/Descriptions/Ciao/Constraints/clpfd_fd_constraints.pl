% library(clpfd/fd_constraints). The format is in docs/contributing/libraries.md.

:- dialects(ciao).

:- comp 'a+b=c'(_, _, _) + delays.
:- comp 'a+t=c'(_, _, _) + delays.
:- comp 'a-b=c'(_, _, _) + delays.
:- comp 'a-t=c'(_, _, _) + delays.
:- comp 'a<>b'(_, _) + delays.
:- comp 'a<>b+c'(_, _, _) + delays.
:- comp 'a<>b+t'(_, _, _) + delays.
:- comp 'a<>b-c'(_, _, _) + delays.
:- comp 'a<>b-t'(_, _, _) + delays.
:- comp 'a<>t'(_, _) + delays.
:- comp 'a<b'(_, _) + delays.
:- comp 'a<t'(_, _) + delays.
:- comp 'a=<b'(_, _) + delays.
:- comp 'a=<t'(_, _) + delays.
:- comp 'a=b'(_, _) + delays.
:- comp 'a=b*c'(_, _, _) + delays.
:- comp 'a=b*t'(_, _, _) + delays.
:- comp 'a=t'(_, _) + delays.
:- comp fd_all_different(_) + delays.
:- comp 't<b'(_, _) + delays.
:- comp 't=<b'(_, _) + delays.
:- comp x_in_range(_, _, _) + delays.
:- comp x_in_y(_, _) + delays.

% What library(clpfd) and library(bounds) have in common. The format is in docs/contributing/libraries.md.

:- comp '#/\\'(_, _) + delays.
:- comp '#<'(_, _) + delays.
:- comp '#='(_, _) + delays.
:- comp '#=<'(_, _) + delays.
:- comp '#>'(_, _) + delays.
:- comp '#>='(_, _) + delays.
:- comp '#\\'(_) + delays.
:- comp '#\\'(_, _) + delays.
:- comp '#\\/'(_, _) + delays.
:- comp '#\\='(_, _) + delays.
:- comp all_different(_) + delays.
:- comp in(_, _) + delays.
:- comp indomain(_) + delays.
:- comp label(_) + delays.
:- comp labeling(_, _) + delays.
:- comp lex_chain(_) + delays.
:- comp serialized(_, _) + delays.
:- comp sum(_, _, _) + delays.
:- comp tuples_in(_, _) + delays.

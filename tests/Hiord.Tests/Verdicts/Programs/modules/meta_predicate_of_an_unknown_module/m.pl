% A meta-argument gets the module of its goal, also where that is not known.
:- module(m, [go/0]).
:- use_module(b).
go :- atom_codes(M,"b"), M:p(g).

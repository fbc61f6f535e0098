% The goals of a conjunction belong to its module, also where that is not known.
:- module(m, [go/0]).
:- use_module(b).
go :- atom_codes(M,"b"), M:(true, sink(foo)).
sink(_).

% A conformer that is stored in another module may be called from there as its property says.
:- module(m, [go/0]).
:- use_module(r).
:- use_module(b).
go :- setup, fire(2000).

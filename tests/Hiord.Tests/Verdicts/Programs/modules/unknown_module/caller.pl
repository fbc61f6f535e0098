% A goal under a module that is not written out may run in any module that defines it.
:- module(caller, [some/0, any/1]).
:- use_module(left, []).
:- use_module(right, []).
side(left).
side(nowhere).
some :- side(M), M:first(a). %~ site false
any(M) :- M:second(a). %~ site false (today check)

% A closure with its module comes up from an import inside a term that is not followed.
:- module(m, [go/0]).
:- use_module(b).
go :- cfg(D), get_dict(k,D,H), call(H,foo).

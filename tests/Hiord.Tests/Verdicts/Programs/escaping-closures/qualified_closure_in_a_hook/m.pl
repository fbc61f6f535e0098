% A clause given to another module holds a closure of the module that wrote it.
:- module(m, [go/0]).
:- use_module(b).
:- multifile hook/1.
go :- hook(G), call(G,foo).

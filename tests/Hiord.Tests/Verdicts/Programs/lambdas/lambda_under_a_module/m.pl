% A lambda under the name of a module runs in that module.
:- module(m, [go/0]).
:- use_module(b).
go :- call(b:([X]>>sink(X)),foo). %~ site false
sink(_).

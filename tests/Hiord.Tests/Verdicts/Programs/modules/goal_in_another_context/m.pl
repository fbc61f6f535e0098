% @/2 moves the closure of call/N to the module that it names.
:- module(m, [go/0]).
:- use_module(b).
go :- @(call(sink,foo), b). %~ site false
sink(_).

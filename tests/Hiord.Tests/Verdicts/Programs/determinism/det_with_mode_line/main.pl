:- module(main, [go/0]).
:- use_module(names).

go :- accept(user).

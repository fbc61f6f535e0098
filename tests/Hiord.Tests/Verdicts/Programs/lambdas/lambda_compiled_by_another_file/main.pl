% By the time that `ones` is loaded, library(yall) compiles its lambda.
:- module(main, []).
:- use_module(library(yall)).
:- use_module(ones).

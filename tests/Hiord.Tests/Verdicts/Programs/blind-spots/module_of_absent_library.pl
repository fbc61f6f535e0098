% An absent pack may bring modules of any name.
%~ quiet
:- module(module_of_absent_library, [remote/1]).

:- use_module(library(an_absent_pack), []).         %~ finding unresolved-module

remote(X) :- its_core:fetch(X).

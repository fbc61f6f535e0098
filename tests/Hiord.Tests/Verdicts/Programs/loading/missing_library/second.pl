% The library is reported once, in the first file that loads it.
:- module(second, []).
:- use_module(library(not_installed)).

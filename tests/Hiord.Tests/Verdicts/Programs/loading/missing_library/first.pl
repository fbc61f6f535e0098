:- module(first, []).
:- use_module(library(not_installed)).   %~ finding unresolved-module

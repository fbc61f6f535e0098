:- module(limits, []).
:- use_module(library(macros)).

#define(max_size, 100).
#define(label, small).

% Trealla makes predicates of the functions in a shared library. A slip beside them is still seen.
:- module(registered, [start/1, version/1]). %~ quiet
:- use_module(library(iso_ext)).

start(Handle) :- '$register_predicate'(Handle, lib_version, [], sint).
version(V) :- lib_version(V).
version(V) :- strat(V). %~ finding undefined-predicate

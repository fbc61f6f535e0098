% With no native sources to read, an export without clauses is taken for the foreign library's.
:- use_foreign_library(foreign(native)). %~ quiet
:- use_module(text).

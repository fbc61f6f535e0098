% A foreign library defines what the project's C and Rust sources register, in whichever module.
:- use_foreign_library(foreign(native)). %~ quiet
:- use_module(tickets).

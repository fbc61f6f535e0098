:- use_module(engine).

accept(N) :- integer(N), N mod 2 =:= 0.

:- use_module(engine).

accept(Word) :- atom(Word).

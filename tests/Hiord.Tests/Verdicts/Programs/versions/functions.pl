% A function is proved with only if every version has it, and is a fault only if none has.
:- module(functions, [all/1, some/1, none/1, arity/1, constant/1]).
all(R) :- R is log10(100). %~ site checked
some(R) :- R is cmpr(1, 2). %~ site check
none(R) :- R is log2(8). %~ site false
arity(R) :- R is log(2, 8). %~ site false
constant(R) :- R is max_tagged_integer. %~ site false

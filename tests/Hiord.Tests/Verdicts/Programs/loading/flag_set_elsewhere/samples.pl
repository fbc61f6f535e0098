:- module(samples, [sample/1]).
:- use_module(tags).

sample(Token(b)).
sample(Token(b c)).   %~ finding syntax-error; says found `c`

% The operators of an absent pack excuse only what an operator could explain.
%~ quiet
:- module(syntax_beside_absent_library, []).

:- use_module(library(an_absent_pack)).             %~ finding unresolved-module; says 3 pieces of text

pet(_{name: Name legs: 4}) :- Name = rex.           %~ finding syntax-error
pair(X, Y) :- X <~> Y, write(X Y).                  %~ finding syntax-error
list(X, Y) :- X <~> [Y,].                           %~ finding syntax-error
brackets(X, Y) :- X <~> f(Y]).                      %~ finding syntax-error
steps(X, Y) :- X <~> f(Y)                           %~ finding syntax-error
    write(X).
symbol(X, Y) :- X <~> Y.
infix(X, Y) :- X likes Y.
postfix(X) :- X = 3 metres.

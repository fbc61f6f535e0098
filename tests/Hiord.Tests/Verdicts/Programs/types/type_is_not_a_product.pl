% Two clauses with one functor: f(a,b) is not in the type.
:- module(_, [main/0], [assertions, regtypes]).

:- prop twin/1.
twin(f(a,a)).
twin(f(b,b)).

:- pred use(X) : twin(X). %~ calls false
use(_).

main :- use(f(a,b)). %~ site false

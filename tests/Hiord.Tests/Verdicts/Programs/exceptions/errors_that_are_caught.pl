% Only a catcher that may match the error excuses it.
:- module(errors_that_are_caught, [a/1, b/1, c/1, d/1, e/1, f/1, g/1]).
a(X) :- catch(X is foo + 1, _, X = 0). %~ site checked
b(X) :- catch(X is foo + 1, mine, X = 0). %~ site false
c(X) :- catch(X is foo + 1, error(type_error(_,_),_), X = 0). %~ site checked
d(X) :- catch(true, _, true), X is foo + 1. %~ site false
e(X) :- catch(throw(a), _, X is foo + 1). %~ site false
f(X) :- catch(X is _ + 1, error(type_error(_,_),_), X = 0). %~ site false (today check)
g(X) :- catch(atom_length(_, X), error(existence_error(_,_),_), X = 0). %~ site false

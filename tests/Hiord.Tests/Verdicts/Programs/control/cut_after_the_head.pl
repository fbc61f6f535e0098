% show(1, other) fails in the first head, before the test, and reaches text/2 with an integer.
:- module(_, [show/2], [assertions, regtypes]).

:- regtype key/1.
key(X) :- int(X).
key(X) :- atm(X).

:- pred text(A,B) : atm(A). %~ calls false
text(A, A).

:- pred show(K,A) : key(K).
show(K, number) :- integer(K), !.
show(K, A) :- text(K, A). %~ site false

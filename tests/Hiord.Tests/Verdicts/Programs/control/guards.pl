% What a failed guard does and does not exclude.
:- module(_, [a/2, b/1, c/2, d/1, e/1, f/2, g/1, h/1], [assertions, regtypes]).
:- regtype key/1.
key(X) :- int(X).
key(X) :- atm(X).
:- pred name_(X) : atm(X). %~ calls false
name_(_).
:- pred a(X,Y) : key(X).
a(X, Y) :- integer(X), Y = 1, !.
a(X, _) :- name_(X). %~ site false
:- pred b(X) : key(X).
b(X) :- ( integer(X), X > 0 -> true ; name_(X) ). %~ site false
:- pred c(X,Y) : (key(X), var(Y)).
c(X, n) :- integer(X), !.
c(X, _) :- name_(X). %~ site checked
:- pred d(X) : key(X).
d(X) :- integer(X).
d(X) :- name_(X). %~ site false
:- pred e(X) : key(X).
e(X) :- ( integer(X), ! ; true ), fail.
e(X) :- name_(X). %~ site checked (today check)
:- pred f(X,Y) : (key(X), key(Y)).
f(X, X) :- integer(X), !.
f(X, _) :- name_(X). %~ site false
:- pred g(X) : key(X).
g(X) :- call((integer(X), !)), fail.
g(X) :- name_(X). %~ site false
:- pred h(X) : key(X).
h(X) :- \+ integer(X), name_(X). %~ site checked

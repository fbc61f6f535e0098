% In Ciao a closure belongs to its writer, with or without meta_predicate.
:- module(_, [a/1, b/1], [assertions, hiord]).
:- use_module(lib_side).
:- pred conv(X,Y) : int(X) => int(Y). %~ calls checked
conv(X, Y) :- Y is X + 1.
:- pred a(Y) => int(Y). %~ success checked
a(Y) :- declared(conv, Y). %~ site checked
:- pred b(Y) => int(Y). %~ success checked
b(Y) :- plain(conv, Y). %~ site checked

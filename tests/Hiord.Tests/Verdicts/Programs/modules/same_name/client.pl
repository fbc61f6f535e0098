% A name is resolved in the module that wrote it.
:- module(client, [a/1, b/1, c/1]).
:- use_module(facade).
/*@ :- pred conv(X,Y) : int(X) => int(Y). */ %~ calls checked
conv(X, Y) :- Y is X + 1.
/*@ :- pred a(Y) => int(Y). */ %~ success checked
a(Y) :- with_meta(conv, Y). %~ site checked
/*@ :- pred b(Y) => int(Y). */ %~ success false (today check)
b(Y) :- without_meta(conv, Y).
/*@ :- pred c(Y) => int(Y). */ %~ success checked
c(Y) :- without_meta(client:conv, Y).

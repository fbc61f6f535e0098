% A conformer keeps conforming when it is put with others.
:- module(_, [a/3, b/3, c/4], [assertions, regtypes, fsyntax, hiord]).
:- use_module(library(lists)).
jstep := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred inc(X,Y) : int(X) => int(Y).
inc(X, Y) :- Y is X + 1.
:- pred all(Fs,X,Y) : (list(jstep,Fs), int(X)) => int(Y). %~ success checked
all([], X, X).
all([F|Fs], X, Z) :- F(X, Y), all(Fs, Y, Z).
:- pred a(Fs,X,Y) : (list(jstep,Fs), int(X)) => int(Y). %~ success checked
a(Fs, X, Y) :- all([inc|Fs], X, Y). %~ site checked
:- pred b(Fs,X,Y) : (list(jstep,Fs), int(X)) => int(Y). %~ success checked
b(Fs, X, Y) :- reverse(Fs, Gs), all(Gs, X, Y). %~ site checked
:- pred c(K,F,X,Y) : (jstep(F), int(X)) => int(Y). %~ success checked
c(K, F, X, Y) :- ( K = own -> G = inc ; G = F ), all([G, G], X, Y). %~ site checked

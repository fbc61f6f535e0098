% A closure that is one of several.
:- module(_, [a/2, b/2, c/2, d/2, e/2], [assertions, regtypes, fsyntax, hiord, dynamic]).
:- use_module(library(aggregates)).
op := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred app(F,Y) : op(F) => int(Y). %~ calls false
app(F, Y) :- F(1, Y).
:- pred inc(X,Y) : int(X) => int(Y).
inc(X, Y) :- Y is X + 1.
:- pred dec(X,Y) : int(X) => int(Y).
dec(X, Y) :- Y is X - 1.
:- pred show(X,Y) : int(X) => atm(Y).
show(_, a).
good(up, inc).
good(down, dec).
mixed(up, inc).
mixed(text, show).
a(K, Y) :- good(K, F), app(F, Y). %~ site checked
b(K, Y) :- mixed(K, F), app(F, Y). %~ site false
c(_, Y) :- mixed(up, F), app(F, Y). %~ site checked
:- pred all(Fs) : list(op,Fs). %~ calls checked
all(_).
d(_, _) :- findall(F, good(_, F), Fs), all(Fs). %~ site checked
:- dynamic stored/1.
:- pred e(F,Y) : op(F) => int(Y). %~ success checked
e(F, Y) :- assertz(stored(F)), stored(G), app(G, Y). %~ site checked

% Type parameters nest, and may be predicate properties.
:- module(_, [a/2, b/2, c/3, d/2, e/2, f/1], [assertions, regtypes, fsyntax, hiord]).
mapper(A,B) := { :- pred _(X,Y) : A(X) => B(Y). }.
folder(E,S) := { :- pred _(X,S0,S1) : (E(X), S(S0)) => S(S1). }.
:- regtype pair/3.
pair(A, B, X-Y) :- A(X), B(Y).
:- pred size(L,N) : list(int,L) => int(N).
size([], 0).
size([_|T], N) :- size(T, M), N is M + 1.
:- pred sizes(F,Ls,Ns) : (mapper(list(int),int,F), list(list(int),Ls)) => list(int,Ns). %~ success checked; calls checked
sizes(_, [], []).
sizes(F, [L|Ls], [N|Ns]) :- F(L, N), sizes(F, Ls, Ns).
:- pred a(Ls,Ns) : list(list(int),Ls) => list(int,Ns). %~ success checked
a(Ls, Ns) :- sizes(size, Ls, Ns). %~ site checked
:- pred fold(F,Xs,S0,S) : (folder(atm,list(atm),F), list(atm,Xs), list(atm,S0)) => list(atm,S). %~ success checked; calls checked
fold(_, [], S, S).
fold(F, [X|Xs], S0, S) :- F(X, S0, S1), fold(F, Xs, S1, S).
:- pred push(X,S0,S) : (atm(X), list(atm,S0)).
push(X, S, [X|S]).
:- pred b(Xs,S) : list(atm,Xs) => list(atm,S). %~ success checked
b(Xs, S) :- fold(push, Xs, [], S). %~ site checked
:- pred c(F,X,P) : (mapper(int,atm,F), int(X)) => pair(int,atm,P). %~ success checked
c(F, X, X-Y) :- F(X, Y).
:- pred d(Maker,Y) : mapper(atm,mapper(int,int),Maker) => int(Y). %~ success checked
d(Maker, Y) :- Maker(a, F), F(1, Y). %~ site checked
map(_, [], []).
map(F, [X|Xs], [Y|Ys]) :- F(X, Y), map(F, Xs, Ys).
inc(X, Y) :- Y is X + 1. %~ site checked
:- pred e(Ls,Ms) : list(list(int),Ls) => list(list(int),Ms). %~ success checked
e(Ls, Ms) :- map(map(inc), Ls, Ms).
adder(N, X, Y) :- Y is N + X.
make(N, adder(N)).
:- pred f(Y) => int(Y). %~ success checked
f(Y) :- make(1, F), G = call(F, 2), G(Y).

% A relation is about the terms as they were when it was shown.
:- module(_, [a/2, b/2, c/3, d/2, e/2, f/2, g/2], [assertions]).
:- use_module(library(lists)).
:- pred a(X,Y) : num(X) => Y > X. %~ success false (today check)
a(X, Y) :- Y is X + 1.
:- pred b(X,Y) : int(X) => Y > X. %~ success false
b(X, Y) :- Y is X * 2.
:- pred c(X,N,Y) : (int(X), nnegint(N)) => Y < X. %~ success false
c(X, N, Y) :- Y is X - N.
:- pred apart(X,Y) : (X \== Y). %~ calls false
apart(_, _).
:- pred d(X,Y) : (X \== Y).
d(X, Y) :- X = Y, apart(X, Y). %~ site false
:- prop same_length_/2.
same_length_([], []).
same_length_([_|A], [_|B]) :- same_length_(A, B).
:- pred e(X,Y) : list(int,X) => same_length_(X,Y). %~ success checked
e([], []).
e([_|A], [x|B]) :- e(A, B).
:- pred f(X,Y) : list(int,X) => same_length_(X,Y). %~ success false
f([], []).
f([X|A], B) :- ( X > 0 -> B = [X|C] ; B = C ), f(A, C).
:- pred g(L,X) : list(int,L) => member(X,L). %~ success checked
g([X|_], X).
g([_|T], X) :- g(T, X).

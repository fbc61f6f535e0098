% A lambda is copied before each call, so it binds nothing outside unless that is declared with /.
:- module(lambda_copies, [a/1, b/1, c/3, d/2, e/0]).
/*@ :- pred a(Y) => int(Y). */ %~ success false
a(Y) :- maplist([X]>>(Y = X), [1]).
/*@ :- pred b(Y) => int(Y). */ %~ success checked
b(Y) :- call({Y}/[X]>>(Y = X), 1).
/*@ :- pred c(N,Xs,Ys) : (int(N), list(int,Xs)) => list(int,Ys). */ %~ success checked
c(N, Xs, Ys) :- maplist([X,Y]>>(Y is X + N), Xs, Ys). %~ site checked
/*@ :- pred d(Xs,Ys) : list(int,Xs) => list(int,Ys). */ %~ success checked
d(Xs, Ys) :- K = 2, maplist({K}/[X,Y]>>(Y is X * K), Xs, Zs), maplist([X,Y]>>(Y is X + 1), Zs, Ys). %~ site checked
/*@ :- pred fresh(X) : var(X). */ %~ calls false
fresh(_).
e :- maplist({Y}/[X]>>(Y = X), [1]), fresh(Y). %~ site false

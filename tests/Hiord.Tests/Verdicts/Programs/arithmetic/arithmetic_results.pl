% Ranges through functions and comparisons.
:- module(arithmetic_results, [a/2, b/2, c/2, d/2, e/3, f/2, g/2, h/2, i/2, j/3, k/2, l/3]).
/*@ :- prop pos/1. pos(X) :- int(X), X > 0. */
/*@ :- prop digit/1. digit(X) :- int(X), X >= 0, X =< 9. */
/*@ :- pred a(N,P) : nnegint(N) => pos(P). */ %~ success checked
a(N, P) :- P is 2 ** N.
/*@ :- pred b(N,D) : int(N) => digit(D). */ %~ success checked
b(N, D) :- D is N mod 10.
/*@ :- pred c(N,D) : int(N) => digit(D). */ %~ success false
c(N, D) :- D is N rem 10.
/*@ :- pred d(N,L) : pos(N) => flt(L). */ %~ success checked
d(N, L) :- L is log(N + 1).
/*@ :- pred e(X,Y,D) : (int(X), int(Y)) => nnegint(D). */ %~ success checked
e(X, Y, D) :- ( X > Y -> D is X - Y ; D is Y - X ).
/*@ :- pred f(N,Ds) : nnegint(N) => list(digit,Ds). */ %~ success checked; calls checked
f(N, [N]) :- N < 10.
f(N, [D|Ds]) :- N >= 10, D is N mod 10, M is N // 10, f(M, Ds).
/*@ :- pred g(N,Xs) : pos(N) => list(pos,Xs). */ %~ success checked
g(N, Xs) :- numlist(1, N, Xs).
/*@ :- pred h(Xs,S) : list(nnegint,Xs) => nnegint(S). */ %~ success checked
h(Xs, S) :- sum_list(Xs, S).
/*@ :- pred i(Xs,M) : list(digit,Xs) => digit(M). */ %~ success checked
i(Xs, M) :- max_list(Xs, M).
/*@ :- pred j(X,Y,Z) : (int(X), int(Y)) => Z >= X. */ %~ success checked
j(X, Y, Z) :- ( X >= Y -> Z = X ; Z = Y ).
/*@ :- pred k(X,Y) : int(X) => Y > X. */ %~ success checked
k(X, Y) :- Y is X + 1.
/*@ :- pred l(X,Y,Z) : (int(X), int(Y)) => (Z >= X, Z >= Y). */ %~ success checked
l(X, Y, Z) :- Z is max(X, Y).

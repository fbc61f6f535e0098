% A failed test excludes, also through a helper, a lambda or a comparison of terms.
:- module(what_tests_exclude, [a/2, b/2, c/2, d/2, e/2, f/2, g/2, h/2]).
/*@ :- regtype key/1. key(X) :- int(X). key(X) :- atm(X).
    :- regtype opt/1. opt(none). opt(some(X)) :- int(X).
    :- prop pos/1. pos(X) :- int(X), X > 0. */
is_int(X) :- integer(X).
/*@ :- pred a(Xs,Ys) : list(key,Xs) => list(atm,Ys). */ %~ success checked
a(Xs, Ys) :- exclude(is_int, Xs, Ys).
/*@ :- pred b(Xs,Ys) : list(int,Xs) => list(pos,Ys). */ %~ success checked
b(Xs, Ys) :- exclude([X]>>(X =< 0), Xs, Ys).
/*@ :- pred c(Xs,Ys) : list(int,Xs) => list(pos,Ys). */ %~ success checked
c(Xs, Ys) :- include(<(0), Xs, Ys).
/*@ :- pred d(O,N) : opt(O) => int(N). */ %~ success checked
d(O, N) :- ( O == none -> N = 0 ; arg(1, O, N) ).
/*@ :- pred e(K,N) : key(K) => int(N). */ %~ success checked
e(K, N) :- ( is_int(K) -> N = K ; atom_length(K, N) ).
/*@ :- pred f(K,N) : key(K) => int(N). */ %~ success checked
f(K, N) :- K \= foo, \+ atom(K), N is K + 1. %~ site checked
/*@ :- pred g(X,Y) : nnegint(X) => pos(Y). */ %~ success checked
g(X, Y) :- ( X =:= 0 -> Y = 1 ; Y = X ).
/*@ :- pred h(Xs,Ys) : list(opt,Xs) => list(int,Ys). */ %~ success checked
h(Xs, Ys) :- exclude(==(none), Xs, Ss), maplist(arg(1), Ss, Ys).

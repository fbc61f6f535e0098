% Signs last through fractions to their rounding, orders are kept for whole expressions, and a comparison as a closure excludes too.
:- module(orders, [pages/2, root/2, fee/4, next/3, half/2, keep/2, signs/3, nonzero/2, owed/2, halved/2]).
/*@ :- prop below/2. below(A,B) :- A < B. */
/*@ :- prop at_most/2. at_most(A,B) :- A =< B. */
/*@ :- prop even/1. even(X) :- int(X), X mod 2 =:= 0. */
/*@ :- pred pages(N,P) : nnegint(N) => nnegint(P). */ %~ success checked
pages(N, P) :- P is ceiling(N / 10).
/*@ :- pred root(N,R) : nnegint(N) => nnegint(R). */ %~ success checked
root(N, R) :- R is floor(sqrt(N) + 0.5).
/*@ :- pred fee(B,N,F,C) : (int(B), int(N), int(F)) => nnegint(C). */ %~ success checked
fee(B, N, F, C) :- N + F =< B, C is B - (N + F).
/*@ :- pred next(I,N,J) : (nnegint(I), positive_integer(N)) => below(J,N). */ %~ success checked
next(I, N, J) :- J is (I + 1) mod N.
/*@ :- pred half(N,H) : nnegint(N) => at_most(H,N). */ %~ success checked
half(N, H) :- H is N // 2.
/*@ :- pred keep(X,Y) : int(X) => even(Y). */ %~ success checked
keep(X, X) :- X mod 2 =:= 0.
/*@ :- pred signs(L,A,B) : list(int,L) => (list(nnegint,A), list(negative_integer,B)). */ %~ success checked
signs(L, A, B) :- partition(=<(0), L, A, B).
/*@ :- pred nonzero(L,A) : list(between(0,9),L) => list(positive_integer,A). */ %~ success checked
nonzero(L, A) :- exclude(==(0), L, A).

/*@ :- pred owed(N,P) : nnegint(N) => nnegint(P). */ %~ success false
owed(N, P) :- P is floor(N * -0.5).
/*@ :- pred halved(N,H) : int(N) => at_most(H,N). */ %~ success false
halved(N, H) :- H is N // 2.

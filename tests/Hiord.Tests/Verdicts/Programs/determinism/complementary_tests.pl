% A test and its complement cover the calls between them and exclude each other, unless its outcome can change.
:- module(complements, [parity/2, near/3, added/3, kind/2, grade/2, down/1, order/3, gap/2, coin/1, other_list/4, loose/3]).
/*@ :- pred parity(N,P) : (int(N), var(P)) + det. */ %~ comp checked
parity(N, even) :- N mod 2 =:= 0.
parity(N, odd) :- N mod 2 =\= 0.
/*@ :- pred near(A,B,R) : (int(A), int(B), var(R)) + det. */ %~ comp checked
near(A, B, no) :- A + 1 < B.
near(A, B, yes) :- A + 1 >= B.
/*@ :- pred added(X,L,R) : (atm(X), list(atm,L), var(R)) + det. */ %~ comp checked
added(X, L, L) :- memberchk(X, L).
added(X, L, [X|L]) :- \+ memberchk(X, L).
/*@ :- pred kind(C,R) : (atm(C), var(R)) + det. */ %~ comp checked
kind(C, vowel) :- vowel(C).
kind(C, other) :- \+ vowel(C).
vowel(a).
vowel(e).
/*@ :- pred grade(N,G) : (between(0,100,N), var(G)) + det. */ %~ comp checked
grade(N, pass) :- between(50, 100, N).
grade(N, fail) :- N < 50.
/*@ :- pred down(N) : nnegint(N) + det. */ %~ comp checked
down(0).
down(N) :- succ(M, N), down(M).
/*@ :- pred order(A,B,R) : (atm(A), atm(B), var(R)) + det. */ %~ comp checked
order(A, B, lt) :- A @< B.
order(A, B, gt) :- A @> B.
order(A, A, eq).

/*@ :- pred gap(N,P) : (int(N), var(P)) + not_fails. */ %~ comp false
gap(N, none) :- N mod 3 =:= 0.
gap(N, odd) :- N mod 2 =\= 0.
/*@ :- pred coin(R) : var(R) + not_fails. */ %~ comp false (today check)
coin(heads) :- random(2) + 1 =:= 1.
coin(tails) :- random(2) + 1 =\= 1.
/*@ :- pred other_list(X,L,M,R) : (atm(X), list(atm,L), list(atm,M), var(R)) + not_fails. */ %~ comp false
other_list(X, L, _, yes) :- memberchk(X, L).
other_list(X, _, M, no) :- \+ memberchk(X, M).
/*@ :- pred loose(X,L,R) : (atm(X), list(atm,L), var(R)) + semidet. */ %~ comp false
loose(X, L, yes) :- member(X, L).
loose(X, L, no) :- \+ member(X, L).

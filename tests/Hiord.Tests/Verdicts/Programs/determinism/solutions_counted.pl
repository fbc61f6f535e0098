% Exclusion and covering prove the usual global properties.
:- module(_, [len/2, app/3, max/3, sign/2, fact/2, first/2, no/1, part/4, size/2, mem/2, fib/2, kind/2], [assertions, regtypes, nativeprops]).
:- pred len(L,N) : (list(L), var(N)) => int(N) + (is_det, not_fails). %~ comp checked; success checked
len([], 0).
len([_|T], N) :- len(T, M), N is M + 1.
:- pred app(A,B,C) : (list(int,A), list(int,B), var(C)) + det. %~ comp checked
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
:- pred max(X,Y,Z) : (int(X), int(Y), var(Z)) + det. %~ comp checked
max(X, Y, X) :- X >= Y.
max(X, Y, Y) :- X < Y.
:- pred sign(X,S) : (int(X), var(S)) + det. %~ comp checked
sign(X, S) :- ( X > 0 -> S = p ; X < 0 -> S = n ; S = z ).
:- pred fact(N,F) : (nnegint(N), var(F)) => int(F) + det. %~ comp checked; calls checked
fact(0, 1).
fact(N, F) :- N > 0, M is N - 1, fact(M, G), F is N * G.
:- pred first(L,X) : list(L) + semidet. %~ comp checked
first(L, X) :- mem(X, L), !.
:- pred no(X) : atm(X) + fails. %~ comp checked
no(X) :- integer(X).
:- pred part(L,P,A,B) : (list(int,L), int(P)) + is_det. %~ comp checked
part([], _, [], []).
part([X|T], P, [X|A], B) :- X =< P, part(T, P, A, B).
part([X|T], P, A, [X|B]) :- X > P, part(T, P, A, B).
:- regtype tree/1.
tree(nil).
tree(t(L,_,R)) :- tree(L), tree(R).
:- pred size(T,N) : (tree(T), var(N)) + det. %~ comp checked
size(nil, 0).
size(t(L,_,R), N) :- size(L, A), size(R, B), N is A + B + 1.
mem(X, [X|_]).
mem(X, [_|T]) :- mem(X, T).
:- pred fib(N,F) : (nnegint(N), var(F)) + det. %~ comp checked; calls checked
fib(0, 0) :- !.
fib(1, 1) :- !.
fib(N, F) :- A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y.
:- pred kind(X,K) : (atm(X), var(K)) + det. %~ comp checked
kind(X, K) :- X == a, K = 1.
kind(X, K) :- X \== a, K = 2.

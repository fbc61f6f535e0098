% Each kind of condition is refuted by a run.
:- module(_, [a/2, b/1, c/2, d/2, e/2, f/2, g/2], [assertions, regtypes, nativeprops]).
:- use_module(library(lists)).
:- prop sorted/1.
sorted([]).
sorted([_]).
sorted([X,Y|T]) :- X =< Y, sorted([Y|T]).
:- pred a(L,S) : list(int,L) => sorted(S). %~ success false; counterexample
a([], []).
a([X|T], S) :- a(T, U), ins(X, U, S).
ins(X, [], [X]).
ins(X, [Y|T], [X,Y|T]) :- X =< Y, !.
ins(X, [Y|T], [Y,X|T]).
:- pred b(N) : int(N).
b(N) :- M is N * N - 42, check(M =\= 7). %~ point false; counterexample
:- pred c(L,X) : (list(int,L), var(X)) + not_fails. %~ comp false; counterexample
c([X|_], X).
:- pred d(L,X) : (list(int,L), var(X)) + is_det. %~ comp false; counterexample
d(L, X) :- member(X, L).
:- regtype key/1.
key(X) :- int(X).
key(X) :- atm(X).
:- pred e(L,S) : list(key,L).
e([], 0).
e([X|T], S) :- e(T, R), S is R + X. %~ site false; counterexample
:- pred f(N,M) : nnegint(N) => nnegint(M). %~ success false; counterexample
f(N, M) :- ( N =:= 1000 -> M = -1 ; M = N ).
:- pred g(L,N) : list(atm,L) => int(N). %~ success false; counterexample
g(L, N) :- ( L = [_,_,_,_|_] -> N = many ; length(L, N) ).

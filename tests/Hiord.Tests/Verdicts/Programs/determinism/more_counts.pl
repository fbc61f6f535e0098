% Exclusion needs no modes on the outputs, and covering follows types.
:- module(_, [ins/3, rev/2, sum/2, mx/3, col/2, lk/3, nth_/3, ev/2, del/3, cmp/3, all/2, srt/2, gcd/3, last_/2, one/1], [assertions, regtypes, nativeprops]).
:- use_module(library(aggregates)).
:- use_module(library(sort)).
:- pred ins(X,L,R) : (int(X), list(int,L)) + is_det. %~ comp checked
ins(X, [], [X]).
ins(X, [Y|T], [X,Y|T]) :- X =< Y.
ins(X, [Y|T], [Y|R]) :- X > Y, ins(X, T, R).
:- pred rev(L,R) : (list(L), var(R)) + not_fails. %~ comp checked
rev([], []).
rev([H|T], R) :- rev(T, S), app(S, [H], R).
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
:- pred sum(L,S) : (list(num,L), var(S)) + det. %~ comp checked
sum(L, S) :- sum(L, 0, S).
sum([], S, S).
sum([X|T], A, S) :- B is A + X, sum(T, B, S).
:- pred mx(X,Y,Z) : (num(X), num(Y), var(Z)) + det. %~ comp checked
mx(X, Y, X) :- X >= Y, !.
mx(_, Y, Y).
:- regtype colour/1.
colour(red).
colour(green).
:- pred col(C,N) : (colour(C), var(N)) + det. %~ comp checked
col(red, 1).
col(green, 2).
:- pred lk(K,L,V) : (atm(K), list(gnd,L)) + is_det. %~ comp checked
lk(K, [K-V|_], V).
lk(K, [J-_|T], V) :- K \== J, lk(K, T, V).
:- pred nth_(N,L,X) : (int(N), list(L)) + is_det. %~ comp checked
nth_(0, [X|_], X).
nth_(N, [_|T], X) :- N > 0, M is N - 1, nth_(M, T, X).
:- regtype expr/1.
expr(n(N)) :- int(N).
expr(A+B) :- expr(A), expr(B).
:- pred ev(E,V) : (expr(E), var(V)) => int(V) + det. %~ comp checked
ev(n(N), N).
ev(A+B, V) :- ev(A, X), ev(B, Y), V is X + Y.
:- pred del(X,L,R) : (atm(X), list(atm,L), var(R)) + det. %~ comp checked
del(_, [], []).
del(X, [X|T], R) :- del(X, T, R).
del(X, [Y|T], [Y|R]) :- X \= Y, del(X, T, R).
:- pred cmp(X,Y,O) : (atm(X), atm(Y), var(O)) + det. %~ comp checked
cmp(X, Y, lt) :- X @< Y.
cmp(X, Y, ge) :- X @>= Y.
:- pred all(_,L) : var(L) + det. %~ comp checked
all(_, L) :- findall(C, colour(C), L).
:- pred srt(L,S) : (list(int,L), var(S)) + det. %~ comp checked
srt(L, S) :- sort(L, S).
:- pred gcd(A,B,G) : (nnegint(A), nnegint(B), var(G)) + det. %~ comp checked
gcd(A, 0, A).
gcd(A, B, G) :- B > 0, C is A mod B, gcd(B, C, G).
:- pred last_(L,X) : list(L) + is_det. %~ comp checked
last_([X], X).
last_([_|T], X) :- last_(T, X).
:- pred one(X) : var(X) + multi. %~ comp checked
one(1).
one(2).

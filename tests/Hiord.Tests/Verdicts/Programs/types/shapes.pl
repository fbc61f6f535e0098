% Accumulators, queues, trees and interpreters keep their types.
:- module(_, [rev/2, flat/2, ins/3, ev/2, qs/2, zip/3, deq/2, msort_/2, hanoi/2, d/2], [assertions, regtypes, dcg]).
:- regtype tree/1.
tree(nil).
tree(t(L,X,R)) :- tree(L), int(X), tree(R).
:- pred rev(A,B) : list(int,A) => list(int,B). %~ success checked
rev(A, B) :- rev(A, [], B).
rev([], A, A).
rev([X|T], A, B) :- rev(T, [X|A], B).
:- pred flat(T,L) : tree(T) => list(int,L). %~ success checked
flat(T, L) :- walk(T, L, []).
walk(nil) --> [].
walk(t(L,X,R)) --> walk(L), [X], walk(R).
:- pred ins(X,T,U) : (int(X), tree(T)) => tree(U). %~ success checked; calls checked
ins(X, nil, t(nil,X,nil)).
ins(X, t(L,Y,R), U) :- ( X < Y -> U = t(M,Y,R), ins(X, L, M) ; U = t(L,Y,M), ins(X, R, M) ).
:- regtype expr/1.
expr(N) :- int(N).
expr(A+B) :- expr(A), expr(B).
expr(-A) :- expr(A).
:- pred ev(E,V) : expr(E) => int(V). %~ success checked; calls checked
ev(A+B, V) :- !, ev(A, X), ev(B, Y), V is X + Y.
ev(-A, V) :- !, ev(A, X), V is -X.
ev(N, N).
:- pred qs(A,B) : list(int,A) => list(int,B). %~ success checked
qs(A, B) :- qs(A, B, []).
qs([], T, T).
qs([P|Xs], S, T) :- part(Xs, P, L, G), qs(L, S, [P|M]), qs(G, M, T).
part([], _, [], []).
part([X|Xs], P, [X|L], G) :- X < P, !, part(Xs, P, L, G). %~ site checked
part([X|Xs], P, L, [X|G]) :- part(Xs, P, L, G).
:- regtype kv/1.
kv(K-V) :- atm(K), int(V).
:- pred zip(A,B,C) : (list(atm,A), list(int,B)) => list(kv,C). %~ success checked
zip([], _, []).
zip([A|As], [B|Bs], [A-B|Cs]) :- zip(As, Bs, Cs).
:- pred deq(A,X) : list(int,A) => list(int,X). %~ success checked
deq(A, X) :- enq(A, Q-Q, X-[]).
enq([], Q, Q).
enq([X|Xs], H-[X|T], Q) :- enq(Xs, H-T, Q).
:- pred msort_(A,B) : list(int,A) => list(int,B). %~ success checked; calls checked
msort_([], []).
msort_([X], [X]).
msort_([X,Y|T], S) :- halve([X,Y|T], A, B), msort_(A, C), msort_(B, D), merge(C, D, S).
halve([], [], []).
halve([X|T], [X|A], B) :- halve(T, B, A).
merge([], L, L).
merge([X|A], [], [X|A]).
merge([X|A], [Y|B], [Z|C]) :- ( X =< Y -> Z = X, merge(A, [Y|B], C) ; Z = Y, merge([X|A], B, C) ).
:- regtype move/1.
move(A-B) :- atm(A), atm(B).
:- pred hanoi(N,Ms) : int(N) => list(move,Ms). %~ success checked
hanoi(N, Ms) :- h(N, a, b, c, Ms, []).
h(0, _, _, _) --> !.
h(N, A, B, C) --> { M is N - 1 }, h(M, A, C, B), [A-B], h(M, C, B, A).
:- pred d(E,D) : expr(E) => expr(D). %~ success checked (today check)
d(E, 0) :- integer(E), !.
d(E, D) :- E =.. [F|As], ds(As, Ds), D =.. [F|Ds].
ds([], []).
ds([A|As], [D|Ds]) :- d(A, D), ds(As, Ds).

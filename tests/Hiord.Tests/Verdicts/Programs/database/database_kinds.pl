% What a private database holds, however it is filled.
:- module(database_kinds, [add/2, get/2, all/1, fib/2, clear/0, built/1, last/1, shared/1, peek/1]).
:- dynamic item/2, memo/2, shared/1.
/*@ :- pred add(K,V) : (atm(K), int(V)). */
add(K, V) :- retractall(item(K, _)), assertz(item(K, V)).
/*@ :- pred get(K,V) => int(V). */ %~ success checked
get(K, V) :- item(K, V).
/*@ :- pred all(Ks) => list(atm,Ks). */ %~ success checked
all(Ks) :- findall(K, item(K, _), Ks).
/*@ :- pred fib(N,F) : int(N) => int(F). */ %~ success checked
fib(N, F) :- memo(N, F), !.
fib(N, F) :- ( N < 2 -> F = N ; A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y ), asserta(memo(N, F)). %~ site checked
clear :- retractall(memo(_, _)).
:- dynamic seen/1.
built(_) :- assertz(seen(_)).
/*@ :- pred last(X) => int(X). */ %~ success false
last(X) :- seen(X).
shared(1).
/*@ :- pred peek(X) => int(X). */ %~ success false (today check)
peek(X) :- shared(X).

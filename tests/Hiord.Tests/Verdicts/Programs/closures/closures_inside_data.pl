% Predicate properties inside regular types, and through results.
:- module(_, [run/3, main/2, wrong/1, choose/2, use/3, look/4, comp/2], [assertions, regtypes, fsyntax, hiord]).
:- use_module(library(lists)).
step := { :- pred _(X,Y) : int(X) => int(Y). }.
:- regtype plan/1.
plan(done).
plan(then(F,P)) :- step(F), plan(P).
:- regtype entry_/1.
entry_(K-F) :- atm(K), step(F).
:- pred inc(X,Y) : int(X) => int(Y).
inc(X, Y) :- Y is X + 1.
:- pred show(X,Y) : int(X) => atm(Y).
show(_, a).
:- pred run(P,X,Y) : (plan(P), int(X)) => int(Y). %~ success checked; calls false
run(done, X, X).
run(then(F,P), X, Z) :- F(X, Y), run(P, Y, Z). %~ site checked
:- pred main(X,Y) : int(X) => int(Y). %~ success checked
main(X, Y) :- run(then(inc, then(inc, done)), X, Y). %~ site checked
wrong(Y) :- run(then(inc, then(show, done)), 1, Y). %~ site false
:- pred choose(K,F) : atm(K) => step(F). %~ success checked
choose(a, inc).
choose(b, compose(inc, inc)).
:- pred compose(F,G,X,Z) : (step(F), step(G), int(X)) => int(Z). %~ success checked; calls checked
compose(F, G, X, Z) :- F(X, Y), G(Y, Z).
:- pred use(K,X,Y) : (atm(K), int(X)) => int(Y). %~ success checked
use(K, X, Y) :- choose(K, F), F(X, Y). %~ site checked
:- pred look(T,K,X,Y) : (list(entry_,T), int(X)) => int(Y). %~ success checked
look(T, K, X, Y) :- member(K-F, T), F(X, Y). %~ site checked
:- pred comp(F,G) : step(F) => step(G). %~ success checked
comp(F, compose(F, F)).

% Nonterminals are closures too.
:- module(grammar_closures, [a/2, b/2, c/1, d/2, e/2]).
:- use_module(library(dcg/basics)).
many(P, [X|Xs]) --> call(P, X), many(P, Xs).
many(_, []) --> [].
num(N) --> [N], { integer(N) }.
/*@ :- pred a(Ts,Ns) : list(Ts) => list(int,Ns). */ %~ success checked
a(Ts, Ns) :- phrase(many(num, Ns), Ts).
% Given a bound argument, integer//1 writes it and evaluates it to do so: b(`3`, 1+2) succeeds.
/*@ :- pred b(Cs,N) : list(int,Cs) => int(N). */ %~ success false (today check)
b(Cs, N) :- phrase((blanks, integer(N), blanks), Cs).
/*@ :- pred tok(X,S0,S) : int(X). */ %~ calls false
tok(X) --> [X].
c(L) :- G = tok(a), phrase(G, L). %~ site false
run(G, L) :- phrase(G, L).
/*@ :- pred d(Ts,N) : list(Ts) => int(N). */ %~ success checked
d(Ts, N) :- run(num(N), Ts).
out([]) --> [].
out([X|Xs]) --> [X, X], out(Xs).
/*@ :- pred e(Xs,Ys) : list(int,Xs) => list(int,Ys). */ %~ success checked
e(Xs, Ys) :- phrase(out(Xs), Ys).

% The apply library passes types in and out.
:- module(apply_library, [a/2, b/3, c/2, d/2, e/2, f/2, g/1, h/2, i/3, j/2, k/2, l/1, m/2, n/2]).
:- use_module(library(apply)).
/*@ :- regtype key/1. key(X) :- int(X). key(X) :- atm(X). */
/*@ :- pred a(Xs,Ys) : list(key,Xs) => list(int,Ys). */ %~ success checked
a(Xs, Ys) :- include(integer, Xs, Ys).
/*@ :- pred b(Xs,Is,As) : list(key,Xs) => (list(int,Is), list(atm,As)). */ %~ success checked
b(Xs, Is, As) :- partition(integer, Xs, Is, As).
/*@ :- pred c(Xs,Ys) : list(key,Xs) => list(int,Ys). */ %~ success false
c(Xs, Ys) :- exclude(integer, Xs, Ys).
/*@ :- pred d(Xs,Ys) : list(int,Xs) => list(int,Ys). */ %~ success checked
d(Xs, Ys) :- predsort(by_size, Xs, Ys). %~ site checked
/*@ :- pred by_size(O,A,B) : (int(A), int(B)). */ %~ calls checked
by_size(O, A, B) :- compare(O, A, B).
/*@ :- pred e(Xs,Ys) : list(key,Xs) => list(int,Ys). */ %~ success checked
e(Xs, Ys) :- convlist([X,Y]>>(integer(X), Y is X * 2), Xs, Ys). %~ site checked
/*@ :- pred f(Xs,S) : list(int,Xs) => int(S). */ %~ success false
f(Xs, S) :- foldl([X,_,X]>>true, Xs, none, S).
/*@ :- pred g(Ys) => list(int,Ys). */ %~ success checked
g(Ys) :- length(Ys, 3), maplist(=(0), Ys).
/*@ :- pred h(Xs,Ys) : list(list(int),Xs) => list(list(int),Ys). */ %~ success checked
h(Xs, Ys) :- maplist(maplist(succ), Xs, Ys).
/*@ :- pred i(Xs,Ys,S) : (list(int,Xs), list(int,Ys)) => int(S). */ %~ success checked
i(Xs, Ys, S) :- foldl([X,Y,A,B]>>(B is A + X * Y), Xs, Ys, 0, S). %~ site checked
/*@ :- pred j(Xs,Ys) : list(atm,Xs) => list(atm,Ys). */ %~ success checked
j(Xs, Ys) :- map_list_to_pairs(atom_length, Xs, Ps), keysort(Ps, Qs), pairs_values(Qs, Ys). %~ site checked
/*@ :- pred k(Xs,Ys) : list(key,Xs) => list(atm,Ys). */ %~ success checked
k(Xs, Ys) :- exclude([X]>>integer(X), Xs, Ys).
/*@ :- pred l(Xs) : list(Xs) => list(int,Xs). */ %~ success checked
l(Xs) :- maplist(integer, Xs).
/*@ :- pred m(Xs,Ys) : list(list(atm),Xs) => list(int,Ys). */ %~ success checked
m(Xs, Ys) :- maplist(lists:length, Xs, Ys).
/*@ :- pred n(X,Y) : int(X) => int(Y). */ %~ success checked (today check)
n(X, Y) :- G =.. [plus, 1, X, Y], call(G).

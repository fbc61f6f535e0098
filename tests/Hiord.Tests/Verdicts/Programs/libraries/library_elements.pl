% Element types pass through the list library.
:- module(library_elements, [a/2, b/2, c/2, d/3, e/2, f/2, g/2, h/2, i/2, j/1, k/2]).
:- use_module(library(assoc)).
/*@ :- pred a(Xs,Ys) : list(int,Xs) => list(int,Ys). */ %~ success checked
a(Xs, Ys) :- msort(Xs, A), reverse(A, B), list_to_set(B, C), sort(0, @>=, C, D), delete(D, 1, E), subtract(E, [2], Ys).
/*@ :- pred b(Xs,Y) : list(atm,Xs) => atm(Y). */ %~ success checked
b(Xs, Y) :- ( nth1(2, Xs, Y) ; last(Xs, Y) ; select(Y, Xs, _) ; memberchk(Y, Xs) ; max_member(Y, Xs) ).
/*@ :- pred c(Xs,Ys) : list(list(int),Xs) => list(int,Ys). */ %~ success checked
c(Xs, Ys) :- ( append(Xs, Ys) ; flatten(Xs, Ys) ).
/*@ :- pred d(Xs,A,B) : list(int,Xs) => (list(int,A), list(int,B)). */ %~ success checked
d(Xs, A, B) :- length(A, 2), append(A, B, Xs).
/*@ :- pred e(K,V) : atm(K) => int(V). */ %~ success checked
e(K, V) :- list_to_assoc([a-1], A), put_assoc(b, A, 2, B), get_assoc(K, B, V).
/*@ :- pred f(A,B) : (atm(A), var(B)) => atm(B). */ %~ success checked
f(A, B) :- atom_codes(A, Cs), reverse(Cs, Rs), atom_codes(B, Rs). %~ site checked
/*@ :- pred g(Xs,Ys) : list(int,Xs) => list(int,Ys). */ %~ success checked
g(Xs, Ys) :- findall(Y, (member(X, Xs), Y is X * X), Ys). %~ site checked
/*@ :- pred h(X,Y) => int(Y). */ %~ success checked
h(X, Y) :- must_be(integer, X), Y is X + 1.
/*@ :- pred i(Xs,Ys) : list(atm,Xs) => list(atm,Ys). */ %~ success checked
i(Xs, Ys) :- pairs_keys_values(Ps, Xs, Xs), pairs_keys(Ps, Ys).
/*@ :- pred j(A) => atm(A). */ %~ success checked
j(A) :- format(atom(A), "~w", [x]).
/*@ :- pred k(A,B) : atm(A) => atm(B). */ %~ success false
k(A, B) :- atom_concat(A, B, 12), B = 2.

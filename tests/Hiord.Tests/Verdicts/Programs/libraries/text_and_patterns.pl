% Text built-ins with a pattern for their output, characters that stay characters, and digits that make an integer.
:- module(text, [initial/2, code/2, turned/2, key/2, natural/2, weight/2, parts/2, minutes/3, side/1, same/2]).
/*@ :- pred initial(A,C) : (atm(A), var(C)) => atm(C). */ %~ success checked
initial(A, C) :- atom_chars(A, [C|_]). %~ site checked
/*@ :- pred code(A,C) : (atm(A), var(C)) => int(C) + det. */ %~ success checked; comp false (today check)
code(A, C) :- atom_codes(A, [C]). %~ site checked
/*@ :- pred turned(A,B) : (atm(A), var(B)) => atm(B) + det. */ %~ success checked; comp checked
turned(A, B) :- atom_chars(A, Cs), reverse(Cs, Rs), atom_chars(B, Rs). %~ site checked
/*@ :- pred key(A,K) : (atm(A), var(K)) => atm(K). */ %~ success checked
key(A, K) :- atomic_list_concat([K, _], '=', A).
/*@ :- pred natural(Cs,N) : (list(between(48,57),Cs), var(N)) => nnegint(N). */ %~ success checked
natural(Cs, N) :- number_codes(N, Cs).
/*@ :- pred weight(C,D) : (atm(C), var(D)) => between(0,9,D). */ %~ success checked
weight(C, D) :- char_type(C, digit(D)).
/*@ :- pred parts(T,R) : (compound(T), var(R)) => list(R). */ %~ success checked
parts(T, R) :- T =.. [_|R]. %~ site checked
/*@ :- pred minutes(T,M,S) : nnegint(T) => (nnegint(M), nnegint(S)). */ %~ success checked
minutes(T, M, S) :- divmod(T, 60, M, S).

% The atom in is no constraint where library(clpfd) is not loaded.
side(in).
/*@ :- pred same(X,Y) : (int(X), var(Y)) + det. */ %~ comp checked
same(X, X).

% Faults that lie behind a call of an everyday library predicate.
:- module(libraries, [index/2, groups/2, runs/2, merged/2, top/2, value/2, third/2, kind/2, label/2, parsed/2, bits/2, edge/1]).
:- use_module(library(dcg/basics)).

/*@ :- pred index(K,M) : (atm(K), var(M)) => list(pair(atm,int),M). */ %~ success false; counterexample
index(K, M) :- empty_assoc(E), put_assoc(K, E, K, T), assoc_to_list(T, M).

/*@ :- pred groups(L,S) : (list(pair(atm,int),L), var(S)) => list(pair(atm,int),S). */ %~ success false; counterexample
groups(L, S) :- group_pairs_by_key(L, S).

/*@ :- pred runs(L,S) : (list(atm,L), var(S)) => list(pair(atm,atm),S). */ %~ success false; counterexample
runs(L, S) :- clumped(L, S).

/*@ :- pred merged(L,S) : (list(atm,L), var(S)) => list(int,S). */ %~ success false; counterexample
merged(L, S) :- ord_union(L, [1], S).

/*@ :- pred top(L,M) : (list(int,L), var(M)) + det. */ %~ comp false; counterexample
top(L, M) :- max_member(M, L).

/*@ :- pred value(S,V) : (string(S), var(V)) + det. */ %~ comp false; counterexample
value(S, V) :- split_string(S, "=", "", [_, V]).

/*@ :- pred third(A,Q) : (nnegint(A), var(Q)) => positive_integer(Q). */ %~ success false; counterexample
third(A, Q) :- divmod(A, 3, Q, _).

/*@ :- pred kind(C,K) : (code(C), var(K)) + det. */ %~ comp false; counterexample
kind(C, digit) :- code_type(C, digit).

/*@ :- pred label(N,L) : (nnegint(N), var(L)) => member(L,[n0,n1]). */ %~ success false; counterexample
label(N, L) :- format(atom(L), "n~d", [N]).

/*@ :- pred parsed(N,M) : (int(N), var(M)) => nnegint(M). */ %~ success false; counterexample
parsed(N, M) :- number_codes(N, Codes), phrase((blanks, integer(M)), Codes).

/*@ :- pred bits(N,B) : (positive_integer(N), var(B)) => positive_integer(B). */ %~ success false; counterexample
bits(N, B) :- B is ceiling(log(N) / log(2)).

% The answer depends on the last digit that the C library gives.
/*@ :- pred edge(X) : var(X) => member(X,[low]). */ %~ success check
edge(X) :- ( exp(log(2)) < 2 -> X = low ; X = high ).

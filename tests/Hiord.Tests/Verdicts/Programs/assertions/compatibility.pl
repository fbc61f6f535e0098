% A compatibility property holds of a term that may still become a member.
:- module(_, [a/0, b/0, c/0, d/0, len/2, e/1, f/0], [assertions]).
:- pred p(X) :: list(int,X). %~ calls false; success checked
p(_).
a :- p(_). %~ site checked
b :- p([1|_]). %~ site checked
c :- p([a]). %~ site false
d :- p([1,_,3]). %~ site checked
:- pred len(L,N) :: (list(L), int(N)). %~ calls checked; success checked
len([], 0).
len([_|T], N) :- len(T, M), N is M + 1.
:- pred e(X) :: int(X). %~ success false
e(a).
:- pred q(X) :: list(int,X). %~ calls checked; success checked
q([1,2]).
f :- q(_).

% A variable that an argument may hold is bound by a callee that binds inside that argument.
:- module(_, [a/2, b/2, c/2, d/2, e/2], [assertions]).
:- pred fresh(X) : var(X). %~ calls false
fresh(_).
walk([]).
walk([_|T]) :- walk(T).
fill([]).
fill([_]).
fill([_,x|T]) :- fill(T).
late([X|T]) :- walk(T), X = 1.
:- pred a(L,N) : (list(L), var(N)).
a(L, N) :- walk(L), fresh(N). %~ site checked
:- pred b(L,N) : (list(L), var(N)).
b(L, N) :- fill(L), fresh(N). %~ site false
:- pred c(L,N) : (list(L), var(N)).
c(L, N) :- late(L), fresh(N). %~ site false
:- pred d(L,N) : var(N).
d(L, N) :- walk(L), fresh(N). %~ site false
head([X|_], X).
:- pred e(L,N) : (list(L), var(N)).
e(L, N) :- head(L, X), X = 1, fresh(N). %~ site false

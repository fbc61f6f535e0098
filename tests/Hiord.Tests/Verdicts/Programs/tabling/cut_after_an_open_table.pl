% A cut does not hold across a call of an incomplete table. Other cuts in a tabled predicate do.
:- module(tables, [p/1, fib/2]).
:- table p/1, fib/2.
/*@ :- pred p(X) : var(X) + semidet. */ %~ comp false (today check)
p(X) :- p(Y), Y < 1, !, X is Y + 1.
p(0).
/*@ :- pred fib(N,F) : (int(N), var(F)) + semidet. */ %~ comp checked
fib(N, 1) :- N < 2, !.
fib(N, F) :- A is N - 1, B is N - 2, fib(A, X), fib(B, Y), F is X + Y.

% Verdicts that depend on the limits.
:- module(precise, [precise/0]).

precise :- wrap(1, I), wrap(a, A), wrap(2.0, _), wrap(f(x), _), wrap([], _), I = box(N), A = box(M), check((int(N), atm(M))).
precise :- ( X = 1, Y = 2 ; X = a, Y = b ), wrap(X, _), integer(X), check(int(Y)).
precise :- coin(_).

wrap(X, box(Y)) :- copy(X, Y).
copy(X, Y) :- atomic(X), copy_term(X, Y).
copy(f(X), f(Y)) :- copy(X, Y).

/*@ :- pred coin(Side) : var(Side) => atm(Side). */
coin(heads).
coin(0).

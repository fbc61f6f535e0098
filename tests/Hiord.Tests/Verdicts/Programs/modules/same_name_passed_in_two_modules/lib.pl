:- module(lib, [go/1, bad/0]).
:- use_module(app).
/*@ counter := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred apply_to(F,X,Y) : (counter(F), int(X)) => int(Y). */ %~ calls false
apply_to(F, X, Y) :- call(F, X, Y).
/*@ :- pred step(X,Y) : int(X) => int(Y). */
step(X, Y) :- Y is X + 1.
slip(X, oops) :- integer(X).
/*@ :- pred go(N) : int(N). */
go(N) :- apply_to(step, N, _). %~ site checked
bad :- apply_to(slip, 1, _). %~ site false

% maplist/3 would call square/2 with an unbound argument only if it were asked for a second answer.
:- module(closure_that_is_never_called, [first/1, second/0]).

/*@ :- pred square(X,Y) : int(X) => int(Y). */ %~ calls false
square(X, Y) :- Y is X * X.

first(Ys) :- maplist(square, _, Ys0), !, Ys = Ys0. %~ site checked (today check)

second :- maplist(square, _, _), fail. %~ site false; counterexample

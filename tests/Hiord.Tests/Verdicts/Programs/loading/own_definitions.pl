% A module's own definition wins over what is known of the library's.
:- module(own_definitions, [a/1, b/1, c/1, d/1, e/1]).
append(_, _, oops).
ignore(_, _).
last(_, oops).
member(oops, _).
/*@ :- pred a(X) => list(int,X). */ %~ success false
a(X) :- append([1], [2], X).
/*@ :- pred b(X) => list(int,X). */ %~ success false
b(X) :- maplist(last, [[1]], X).
/*@ :- pred c(X) => int(X). */ %~ success false
c(X) :- member(X, [1]).
/*@ :- pred d(X) => atm(X). */ %~ success false
d(X) :- X = [].
/*@ :- pred e(X) => list(X). */ %~ success false
e(X) :- X = "abc".

% An unknown conformer may bind and alias whatever it is given.
:- module(_, [a/1, b/2], [assertions, regtypes, fsyntax, hiord]).
any2 := { :- pred _(X,Y) : (var(X), var(Y)). }.
reader := { :- pred _(X) : int(X) => atm(X). :- pred _(X) : atm(X) => atm(X). }.
:- pred fresh(X) : var(X). %~ calls false (today check)
fresh(_).
:- pred a(F) : any2(F).
a(F) :- F(X, _), fresh(X). %~ site false (today check)
test := { :- pred _(X,Y) : int(X) => int(Y). :- pred _(X,Y) : atm(X) => atm(Y). }.
pick(1).
pick(a).
:- pred b(F,Y) : test(F) => int(Y). %~ success false (today check)
b(F, Y) :- pick(X), F(X, Y). %~ site checked

% A local conformer that is merged with those of outside callers is still called.
:- module(_, [run/3, small/1], [assertions, regtypes, fsyntax, hiord]).
step := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred clip(X,Y) : int(X) => int(Y). %~ success false
clip(X, Y) :- ( X > 100 -> Y = big ; Y = X ).
small(Y) :- clip(1, Y).
:- pred run(Fs,X,Y) : (list(step,Fs), int(X)).
run(Fs, X, Y) :- all([clip|Fs], X, Y).
:- pred all(Fs,X,Y) : (list(step,Fs), int(X)).
all([], X, X).
all([F|Fs], X, Z) :- F(X, Y), all(Fs, Y, Z).

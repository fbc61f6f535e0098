% A conformer whose name is lost in a join is verified for the calls that it may get.
:- module(_, [run/3, small/1], [assertions, regtypes, fsyntax, hiord]).
step := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred clip(X,Y) : int(X) => int(Y). %~ success false
clip(X, Y) :- ( X > 100 -> Y = big ; Y = X ).
small(Y) :- clip(1, Y).
:- pred own(Fs) => list(step,Fs).
own([clip]).
:- pred run(Fs,X,Y) : (list(step,Fs), int(X)).
run([A,B,C,D,E,F|Fs], X, Y) :- own(Gs), join([A,B,C,D,E,F|Fs], Gs, Hs), all(Hs, X, Y).
join([], L, L).
join([H|T], L, [H|R]) :- join(T, L, R).
all([], X, X).
all([F|Fs], X, Z) :- F(X, Y), all(Fs, Y, Z).

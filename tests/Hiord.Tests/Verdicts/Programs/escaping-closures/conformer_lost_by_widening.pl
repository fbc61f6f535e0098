% A list of closures grows until its type no longer names them.
:- module(_, [run/3, small/1], [assertions, regtypes, fsyntax, hiord]).
:- use_module(library(lists)).
step := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred clip(X,Y) : int(X) => int(Y). %~ success false
clip(X, Y) :- ( X > 100 -> Y = big ; Y = X ).
small(Y) :- clip(1, Y).
:- pred own(Fs) => list(step,Fs).
own([clip]).
:- pred run(Fs,X,Y) : (list(step,Fs), int(X)).
run(Fs, X, Y) :- own(Gs), append(Fs, Gs, Hs), sort(Hs, Sorted), member(F, Sorted), F(X, Y).

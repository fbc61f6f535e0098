% The goals of a conformer with no assertion, and of a lambda, are reached though their names are lost.
:- module(joined, [run/3]).
/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred natural(X) : nnegint(X). */ %~ calls false (today check)
natural(_).
/*@ :- pred counted(X) : nnegint(X). */ %~ calls false (today check)
counted(_).
same(X, X) :- integer(X), natural(X). %~ site false (today check)
/*@ :- pred run(Fs,X,Y) : (list(step,Fs), int(X)). */
run(Fs, X, Y) :- spread(Fs, Gs), all(Gs, X, Y).
/*@ :- pred spread(Fs,Gs) : list(step,Fs) => list(step,Gs). */ %~ success check
spread([], []).
spread([F|Fs], [F, same, L|Gs]) :- L = ([X,X]>>(integer(X), counted(X))), spread(Fs, Gs). %~ site false (today check)
all([], X, X).
all([F|Fs], X, Z) :- call(F, X, Y), all(Fs, Y, Z).

% A closure with given arguments still runs when a join with unknown conformers has lost its name.
:- module(joined, [run/3, small/0]).
/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred add(N,X,Y) : (int(N), int(X)) => int(Y). */ %~ success false (today check)
add(N, X, Y) :- ( X > 100 -> Y = big ; Y is X + N ).
small :- add(1, 1, _).
/*@ :- pred run(Fs,X,Y) : (list(step,Fs), int(X)). */
run(Fs, X, Y) :- spread(Fs, Gs), all(Gs, X, Y).
/*@ :- pred spread(Fs,Gs) : list(step,Fs) => list(step,Gs). */
spread([], []).
spread([F|Fs], [F, add(2)|Gs]) :- spread(Fs, Gs).
all([], X, X).
all([F|Fs], X, Z) :- call(F, X, Y), all(Fs, Y, Z).

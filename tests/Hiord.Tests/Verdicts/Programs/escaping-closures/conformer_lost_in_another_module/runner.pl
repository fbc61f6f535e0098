% The list that an import returns holds one of that module's own closures, by no name.
:- module(runner, [run/3]).
:- use_module(stages).
/*@ :- pred run(Fs,X,Y) : (list(step,Fs), int(X)). */
run(Fs, X, Y) :- spread(Fs, Gs), all(Gs, X, Y).
all([], X, X).
all([F|Fs], X, Z) :- call(F, X, Y), all(Fs, Y, Z).

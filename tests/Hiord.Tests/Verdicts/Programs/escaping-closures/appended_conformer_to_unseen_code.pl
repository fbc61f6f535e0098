% Nobody asked that this closure be a step, so code that cannot be seen may call it with anything.
:- module(handed, [hand/1]).
:- use_module(library(not_installed)). %~ finding unresolved-module
/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred inc(X,Y) : int(X) => int(Y). */ %~ calls check
inc(X, Y) :- Y is X + 1.
/*@ :- pred hand(Fs) : list(step,Fs). */
hand(Fs) :- append(Fs, [inc], Gs), register(Gs).

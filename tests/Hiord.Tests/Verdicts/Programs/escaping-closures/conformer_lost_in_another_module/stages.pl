:- module(stages, [spread/2]).
/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred natural(X) : nnegint(X). */ %~ calls false (today check)
natural(_).
same(X, X) :- integer(X), natural(X). %~ site false (today check)
/*@ :- pred spread(Fs,Gs) : list(step,Fs) => list(step,Gs). */
spread([], []).
spread([F|Fs], [F, stages:same|Gs]) :- spread(Fs, Gs).

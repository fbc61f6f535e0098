% An unbound output may occur in the closure, which can bind it. The message says so, and a ground closure closes the gap.
:- module(shared, [mapped/3, mapped_by_ground/3]).
/*@ fn := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred mapped(F,L,R) : (fn(F), list(int,L), var(R)). */
mapped(_, [], []).
mapped(F, [X|Xs], [Y|Ys]) :- call(F, X, Y), mapped(F, Xs, Ys). %~ site check; says also in another argument
/*@ :- pred mapped_by_ground(F,L,R) : (fn(F), ground(F), list(int,L), var(R)). */ %~ calls checked
mapped_by_ground(_, [], []).
mapped_by_ground(F, [X|Xs], [Y|Ys]) :- call(F, X, Y), mapped_by_ground(F, Xs, Ys).

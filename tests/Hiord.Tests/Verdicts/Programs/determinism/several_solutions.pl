% Ciao's non_det says that every call has more than one solution. Its nondet and possibly_ properties say nothing.
:- module(several_solutions, [one/1, two/1, cut/1, some/1, any/1], [assertions, nativeprops]).

:- pred one(X) : var(X) + non_det.              %~ comp false; says at most one solution
one(red).

:- pred two(X) : var(X) + non_det.              %~ comp checked
two(red).
two(green).

:- pred cut(X) : var(X) + non_det.              %~ comp false
cut(red) :- !.
cut(green).
cut(blue).

:- pred some(X) + non_det.                      %~ comp false (today check)
some(red).
some(green).

:- pred any(X) + (nondet, possibly_fails, possibly_nondet).   %~ comp checked
any(red).

% Foreign code, a hook and an outside closure may each call what they are given.
:- module(_, [main/1], [assertions, hiord]).
:- impl_defined([register/1]).
:- multifile on_start/1.
:- pred a(X) : int(X). %~ calls check
a(_).
:- pred b(X) : int(X). %~ calls check
b(_).
:- pred c(X) : int(X). %~ calls check
c(_).
:- pred d(X) : int(X). %~ calls checked
d(_).
main(_) :- a(1), b(1), c(1), d(1), register(f([a])), on_start(b), register(c).

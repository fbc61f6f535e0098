% The caller of an entry may call the closure that it gets back.
:- module(_, [get/1, small/1], [assertions, regtypes, fsyntax, hiord]).
step := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred clip(X,Y) : int(X) => int(Y). %~ success false (today check)
clip(X, Y) :- ( X > 100 -> Y = big ; Y = X ).
small(Y) :- clip(1, Y).
:- pred get(F) => step(F).
get(clip).

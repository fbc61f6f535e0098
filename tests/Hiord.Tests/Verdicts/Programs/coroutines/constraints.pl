% A constraint may bind a variable now, or when another one is bound.
:- module(_, [now/0, later/0, open/1], [assertions, clpq]).

:- pred fresh(X) : var(X). %~ calls false (today check)
fresh(_).

now   :- X .=. 3, fresh(X).             %~ site false (today check)
later :- X .=. Y + 1, Y = 2, fresh(X).  %~ site false (today check)

:- pred open(X) => num(X). %~ success false (today check)
open(X) :- X .>. 0.

% A predicate property may ask for determinism, and its calls then have it.
:- module(_, [twice/3, good/1, bad/1], [assertions, regtypes, fsyntax, hiord, nativeprops]).
function := { :- pred _(X,Y) : int(X) => int(Y) + is_det. }.
:- pred inc1(X,Y) : int(X) => int(Y). %~ conforms inc1/2 function yes
inc1(X, Y) :- Y is X + 1.
:- pred around(X,Y) : int(X) => int(Y). %~ conforms around/2 function no (today maybe)
around(X, Y) :- ( Y is X + 1 ; Y is X - 1 ).
:- pred twice(F,X,Z) : (function(F), int(X)) => int(Z) + is_det. %~ success checked; comp checked; calls false (today check)
twice(F, X, Z) :- F(X, Y), F(Y, Z).
good(Z) :- twice(inc1, 1, Z). %~ site checked
bad(Z) :- twice(around, 1, Z). %~ site false (today check)

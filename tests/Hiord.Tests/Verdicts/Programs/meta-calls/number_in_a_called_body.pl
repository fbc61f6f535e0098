% call/1 converts its whole goal first, so a number in a branch that is never reached raises a type error.
:- module(bodies, [branch/0, late/0, sound/0]).
branch :- same((fail -> 1 ; true), G), call(G). %~ site false (today check)
late :- same((fail, 1), G), \+ call(G). %~ site false (today check)
sound :- same((fail -> fail ; true), G), call(G). %~ site checked
same(X, X).

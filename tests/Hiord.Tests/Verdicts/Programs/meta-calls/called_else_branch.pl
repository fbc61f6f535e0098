% The else branch of a called if-then-else does not run where its condition succeeds.
:- module(called_else_branch, [direct/0, passed/0, nested/0, either/1]).
/*@ :- calls bad(X) : int(X). */ %~ calls checked (today check)
bad(_).
direct :- G = (true -> true ; bad(a)), call(G). %~ quiet
passed :- run((true -> true ; bad(a))).
nested :- run((true, (true -> true ; bad(a)))).
either(X) :- ( X == 1 -> G = (true -> true ; bad(a)) ; G = (true, true ; true) ), run(G).
run(G) :- call(G).

% The first clause of sign/2 raises an error on red, so the second is only ever given numbers.
:- module(pattern_behind_an_error, [go/1]).

go(_) :- sign(3, _).
go(_) :- sign(red, _).

sign(X, negative) :- X < 0. %~ site false; counterexample
sign(X, small) :- X < 9. %~ site checked (today check)

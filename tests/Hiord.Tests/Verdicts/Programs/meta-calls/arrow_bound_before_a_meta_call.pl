% A variable in a called disjunction may be an arrow by then, and take a branch away.
:- module(m, [go/0]).
/*@ :- comp go + not_fails. */ %~ comp false
go :- or((true -> fail), true).
or(A,B) :- call((A ; B)).

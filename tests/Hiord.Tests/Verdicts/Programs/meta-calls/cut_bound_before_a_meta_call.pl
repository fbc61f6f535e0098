% A variable in a called term may be a cut by then, and take a branch away.
:- module(m, [go/0]).
/*@ :- comp go + not_fails. */ %~ comp false
go :- C = !, call((C, fail ; true)).

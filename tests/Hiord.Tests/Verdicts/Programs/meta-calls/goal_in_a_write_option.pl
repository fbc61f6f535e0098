% write_term/2 runs the closure of its portray_goal/1 option.
:- module(m, [go/0]).
go :- write_term(a,[portray_goal(pg)]).
pg(X,_) :- sink(X).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

% A call of an incomplete table fails and is resumed later, so both branches run.
:- module(m, [p/2]).
:- table p/2.
/*@ :- pred p(X,Y) : (atm(X),var(Y)) + is_det. */ %~ comp false (today check)
p(_,Y) :- ( p(a,_) -> Y = 1 ; Y = 2 ).

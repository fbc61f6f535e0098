:- module(b,[setup/0]).
:- use_module(r).
setup :- inc(1,_), reg(inc).
/*@ :- pred inc(X,Y) : int(X) => int(Y). */ %~ success false (today check)
inc(X,Y) :- ( X > 1000 -> Y = big ; Y is X+1 ).

% A conformer that is built at run time is verified for the calls that it gets.
:- module(m, [go/0]).
/*@ ii := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred run(F,X) : (ii(F),int(X)). */
run(F,X) :- call(F,X,_).
go :- add(1,1,_), nb_setval(k,[add,2]), nb_getval(k,L), F =.. L, run(F,2000).
/*@ :- pred add(N,X,Y) : (int(N),int(X)) => int(Y). */ %~ success false (today check)
add(N,X,Y) :- ( X > 1000 -> Y = big ; Y is X+N ).

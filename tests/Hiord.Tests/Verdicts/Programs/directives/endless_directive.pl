% The budget ends the run. The table that the rest may declare is lost, and nothing else.
:- module(main, [best/2, size/1]).
spin :- spin.
:- spin, Mode = sum, table(best(_, Mode)).
/*@ :- success best(_, N) => int(N). */ %~ success check
best(a, 1).
/*@ :- success size(N) => int(N). */ %~ success checked
size(1).

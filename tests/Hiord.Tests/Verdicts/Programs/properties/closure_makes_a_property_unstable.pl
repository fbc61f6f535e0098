% A property that runs a test for unboundness as a closure may cease to hold once its arguments are further bound.
:- module(closure_makes_a_property_unstable, [a/2, b/2, c/2, d/3, e/2]).

/*@ :- prop differ/2. :- prop fetched/2. :- prop built/2. :- prop related/3. :- prop same/2. */
differ(Xs, Ys) :- maplist(\==, Xs, Ys).
test(\==).
fetched(X, Y) :- test(T), call(T, X, Y).
built(X, Y) :- G =.. [\==, X, Y], call(G).
related(T, X, Y) :- call(T, X, Y).
same(Xs, Ys) :- maplist(==, Xs, Ys).

/*@ :- pred a(X,Y) : differ(X,Y) => differ(X,Y). */   %~ success false
a(X, X).
/*@ :- pred b(X,Y) : fetched(X,Y) => fetched(X,Y). */   %~ success false
b(X, X).
/*@ :- pred c(X,Y) : built(X,Y) => built(X,Y). */   %~ success false
c(X, X).
/*@ :- pred d(T,X,Y) : related(T,X,Y) => related(T,X,Y). */   %~ success false (today check)
d(_, X, X).
/*@ :- pred e(X,Y) : same(X,Y) => same(X,Y). */   %~ success checked
e([a|_], _).

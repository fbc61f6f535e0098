% Each slip would make a pre-condition that no call meets, or an assertion that says nothing. None passes in silence.
:- module(slips_of_the_pen, [swapped/2, unnamed/2, misspelt/2, bare/2, misplaced/2, near/2, reported/1]).

/*@ :- pred swapped(Xs,X) : list(Xs,int) => int(X). */              %~ finding malformed-assertion
swapped([X|_], X).

/*@ :- pred unnamed(Xs,X) : list(int) => int(X). */                 %~ finding malformed-assertion
unnamed([X|_], X).

/*@ :- pred misspelt(Xs,Ys) : list(list(itn),Xs) => list(Ys). */    %~ calls check; says itn/1
misspelt(Xs, Xs).

/*@ pred bare(X,Y) : int(X) => int(Y). */                           %~ finding malformed-assertion
bare(X, X).

/*@ :- pred misplaced(X,Y) : int(X) + int(Y). */                    %~ comp check; says after `=>`
misplaced(X, X).

/*@ :- pred near(X,Y) : int(X) + semdet. */                         %~ comp check; says did you mean `semidet`
near(X, X).

/*@ :- regtype success/1.
    success(ok).
    :- pred reported(X) => success(X). */                           %~ success checked
reported(ok).

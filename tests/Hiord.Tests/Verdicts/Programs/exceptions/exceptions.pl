% A branch that throws gives no answer.
:- module(exceptions, [positive/2, recovered/2]).

/*@ :- pred positive(X,Y) : num(X) => int(Y). */                    %~ success checked
positive(X, Y) :- ( X > 0 -> Y = 1 ; throw(not_positive(X)) ).

/*@ :- pred recovered(X,Y) : (num(X), var(Y)) => int(Y). */         %~ success false
recovered(X, Y) :- catch(positive(X, Y), not_positive(_), Y = none).

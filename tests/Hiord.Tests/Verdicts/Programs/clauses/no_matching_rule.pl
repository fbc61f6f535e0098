% A rule is missing for a shape that the pre-condition admits, so area(rect(1,2), A) raises. %~ quiet
:- module(no_matching_rule, [area/2, sides/2]).
/*@ :- regtype shape/1.
    shape(square(S)) :- int(S).
    shape(rect(W,H)) :- int(W), int(H). */

/*@ :- pred area(S,A) : (shape(S), var(A)) => int(A). */
area(square(S), A) => A is S * S. %~ flagged

/*@ :- pred sides(S,N) : (shape(S), var(N)) => int(N). */
sides(square(_), N) => N = 1.
sides(rect(_,_), N) => N = 2.

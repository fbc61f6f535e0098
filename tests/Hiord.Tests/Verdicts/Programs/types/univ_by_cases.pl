% =../2 is followed where the name, or the term's functor, is one of a few.
:- module(univ_by_cases, [step/3, name_of/2]).
/*@ :- regtype direction/1.
    direction(up).
    direction(down).
    :- regtype shape/1.
    shape(dot).
    shape(circle(R)) :- int(R).
    shape(box(W, H)) :- int(W), int(H). */
/*@ :- pred step(D, X, Y) : (direction(D), int(X)) => int(Y). */ %~ success checked
step(D, X, Y) :- Goal =.. [D, X, Y], call(Goal).
/*@ :- pred up(X, _) : int(X). */ %~ calls checked
up(X, Y) :- Y is X + 1.
down(X, Y) :- Y is X - 1.
/*@ :- pred name_of(S, Sizes) : shape(S) => list(int, Sizes). */ %~ success checked
name_of(S, Sizes) :- S =.. [_|Sizes].

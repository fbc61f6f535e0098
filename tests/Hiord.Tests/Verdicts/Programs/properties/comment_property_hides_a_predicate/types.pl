:- module(types, [paint/1]).
/*@ :- regtype color/1. color(red). color(green).
    :- regtype shade/1. shade(1).
    :- pred paint(C) : color(C). */
paint(_).

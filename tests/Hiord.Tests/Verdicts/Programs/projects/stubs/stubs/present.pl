:- module(present, [real/1]).
/*@ :- trust success real(X) => int(X). */

:- module(clock, [now/1]).
/*@ :- trust success now(T) => int(T). */

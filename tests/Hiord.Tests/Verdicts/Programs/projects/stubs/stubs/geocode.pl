:- module(geocode, [height/2, each_town/1, vague/1, op(700, xfx, near)]).
:- meta_predicate each_town(1).
/*@ :- calls height(Town, _) : atm(Town). */ %~ calls false
/*@ :- trust success height(_, Height) => int(Height). */
vague(1).

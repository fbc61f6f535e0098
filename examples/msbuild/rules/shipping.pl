% Change a rate to an atom, such as `free`, and `dotnet build` stops at that clause.
:- module(shipping, [postage/3]).

/*@
:- regtype zone/1.
zone(domestic).
zone(abroad).
*/

/*@ :- pred rate(Zone,Cents) : zone(Zone) => int(Cents). */
rate(domestic, 120).
rate(abroad, 450).

/*@ :- pred postage(Zone,Grams,Cents) : (zone(Zone), int(Grams)) => int(Cents). */
postage(Zone, Grams, Cents) :-
    rate(Zone, Rate),
    Cents is Rate * (1 + Grams // 500).

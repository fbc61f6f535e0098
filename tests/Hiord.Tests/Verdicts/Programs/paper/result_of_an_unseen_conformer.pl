% After Ciccalè et al., "Hiord#" (TPLP 2025), section 3, on tariffs.
% All that is known of the caller's predicate is its property, which gives the type of its result.
:- module(tariffs, [round_trip/3, ticket/3]).

/*@ tariff := { :- pred _(Zone,Cents) : atm(Zone) => nnegint(Cents). }. */

/*@ :- pred round_trip(T,Zone,Cents) : (tariff(T), atm(Zone)) => nnegint(Cents). */   %~ success checked
round_trip(Tariff, Zone, Cents) :- call(Tariff, Zone, Single), Cents is 2 * Single.   %~ site checked

/*@ :- pred ticket(T,Zone,Text) : (tariff(T), atm(Zone)) => atm(Text). */             %~ success false
ticket(Tariff, Zone, Text) :- call(Tariff, Zone, Text).

:- module(money, [cents/2]).

/*@ :- pred cents(Euros,Cents) : int(Euros) => int(Cents). */
cents(Euros, Cents) :- Cents is 100 * Euros.

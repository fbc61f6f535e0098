% Turns list prices into what a customer pays, in cents.
:- module(prices, [checkout/3], [assertions, regtypes, fsyntax, hiord]).
:- use_module(pipeline).

:- regtype customer/1.
customer := guest | member.

:- pred checkout(Customer,Prices,Paid) : (customer(Customer), list(int,Prices)) => list(int,Paid).
checkout(Customer, Prices, Paid) :-
    stages(Customer, Stages),
    run_all(Stages, Prices, Paid).

stages(guest, [add_tax, round_to_five]).
stages(member, [discount, add_tax, round_to_five]).

:- pred discount(Price,Reduced) : int(Price) => int(Reduced).
discount(Price, Reduced) :- Reduced is Price - Price // 10.

:- pred add_tax(Net,Gross) : int(Net) => int(Gross).
add_tax(Net, Gross) :- Gross is Net + Net * 21 // 100.

:- pred round_to_five(Cents,Rounded) : int(Cents) => int(Rounded).
round_to_five(Cents, Rounded) :- Rounded is (Cents + 2) // 5 * 5.

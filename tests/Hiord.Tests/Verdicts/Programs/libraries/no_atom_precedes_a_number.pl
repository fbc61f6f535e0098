% Only a number passes this test of the standard order.
:- module(no_atom_precedes_a_number, [small/2]).

/*@ :- pred small(X,Y) : (int(X) ; atm(X)) => int(Y). */ %~ success checked
small(X, X) :- X @< 5.

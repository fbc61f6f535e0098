% Faults that the baseline lists.
:- module(known, [known/0]).

known :- prix('café', _), prix('café', _).
known :- a_name_that_is_long_enough_to_be_cut_short(first_argument, second_argument, third_argument, fourth_argument).
known :- size(huge).
known :- label(_).

size(small).

/*@ :- pred label(L) => atm(L). */
label(7).

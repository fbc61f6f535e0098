% A run that needs a cyclic term to decide dif/2 is no counterexample.
:- module(dif_of_a_cyclic_term, [now/1, later/1, finite/1]).

/*@ :- pred now(Y) : var(Y) + fails. */ %~ comp false (today check)
now(_) :- dif(X, g(X)).

/*@ :- pred later(Y) : var(Y) + fails. */ %~ comp false (today check)
later(_) :- dif(X, Y), Y = g(X).

/*@ :- pred finite(Y) : var(Y) + fails. */ %~ comp false; counterexample
finite(_) :- dif(_, g(_)).

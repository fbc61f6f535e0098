:- module(attribute_of_a_bound_term, [pick/1, pick_both/2]).   %~ quiet

pick(X) :- range(X, Low, High), !, between(Low, High, X).
pick(_).

% Only a variable has attributes, so a list never gets as far as between/3.
pick_both(A, B) :- pick([A, B]).

range(X, Low, High) :- get_attr(X, range, Low-High).

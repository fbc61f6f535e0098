% The setters of a record that take no new record overwrite the old one.
:- module(record_updated_in_place, [moved/1, moved_for_good/1, copied/1]).
:- use_module(library(record)).
:- record point(x).

/*@ :- pred moved(X) => int(X). */                                  %~ success false (today check)
moved(X) :- P = point(1), set_x_of_point(far, P), P = point(X).

/*@ :- pred moved_for_good(X) => int(X). */                         %~ success false (today check)
moved_for_good(X) :- P = point(1), \+ \+ nb_set_x_of_point(far, P), P = point(X).

/*@ :- pred copied(X) => int(X). */                                 %~ success checked
copied(X) :- P = point(1), set_x_of_point(far, P, _), P = point(X).

% A type that the program adds to has_type/2 may bind its argument, and an option may be an atom.
:- module(own_type_and_atom_option, [pick/1, loud/1, standard/1]).
:- multifile error:has_type/2.
error:has_type(colour, C) :- member(C, [red, green]).
/*@ :- pred pick(C) : var(C) => var(C). */ %~ success false (today check)
pick(C) :- is_of_type(colour, C).
/*@ :- pred standard(C) : var(C) => var(C). */ %~ success checked
standard(C) :- is_of_type(list_or_partial_list, C).
/*@ :- pred loud(Options) : list(Options). */
loud(Options) :- option(verbose, Options). %~ quiet

% In a user's assertion about a library predicate, a variable of a pattern stands for a term, and not for a type.
:- module(pattern_in_a_trusted_library_assertion, [wrong/1, right/1]).

/*@ :- trust success prolog_load_context(_, Y) => (Y = f(A), int(A)). */
/*@ :- success wrong(X) => atm(X). */   %~ success false
wrong(X) :- prolog_load_context(key, f(X)).
/*@ :- success right(X) => int(X). */   %~ success checked
right(X) :- prolog_load_context(key, f(X)).

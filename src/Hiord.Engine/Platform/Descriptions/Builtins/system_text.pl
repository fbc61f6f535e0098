% Built-ins for atoms, strings and the text of numbers. The format is in docs/contributing/libraries.md.

:- success atom_length(_, Length) => nnegint(Length).
:- comp atom_length(_, _) + semidet.
:- comp atom_length(_, Length) : var(Length) + det.
:- success char_code(Char, Code) => (atomic(Char), code(Code)).
:- success char_code(Char, _) : var(Char) => atm(Char).
:- comp char_code(_, _) + semidet.
:- success atom_codes(Atom, _) : var(Atom) => atm(Atom).
:- success atom_codes(_, Codes) : var(Codes) => codes(Codes).
:- comp atom_codes(_, _) + semidet.
:- comp atom_codes(Atom, Codes) : (var(Atom) ; var(Codes)) + det.
:- success atom_chars(Atom, _) : var(Atom) => atm(Atom).
:- success atom_chars(_, Chars) : var(Chars) => chars(Chars).
:- comp atom_chars(_, _) + semidet.
:- comp atom_chars(Atom, Chars) : (atm(Atom), var(Chars) ; var(Atom), chars(Chars)) + det.
:- success number_codes(Number, _) => num(Number).
:- success number_codes(_, Codes) : var(Codes) => (codes(Codes), non_empty_list(Codes)).
:- success number_codes(Number, Codes) : list(between(0'0, 0'9), Codes) => nnegint(Number).
:- comp number_codes(_, _) + semidet.
:- comp number_codes(Number, Codes) : (num(Number), var(Codes)) + det.
:- success number_chars(Number, _) => num(Number).
:- success number_chars(_, Chars) : var(Chars) => (chars(Chars), non_empty_list(Chars)).
:- comp number_chars(_, _) + semidet.
:- success atom_concat(Front, _, _) : var(Front) => atm(Front).
:- success atom_concat(_, Back, _) : var(Back) => atm(Back).
:- success atom_concat(_, _, Whole) : var(Whole) => atm(Whole).
:- comp atom_concat(Front, Back, _) : (nonvar(Front) ; nonvar(Back)) + semidet.
:- comp atom_concat(Front, Back, Whole) : (atm(Front), atm(Back), var(Whole)) + det.
:- success sub_atom(_, Before, Length, After, _) => (nnegint(Before), nnegint(Length), nnegint(After)).
:- success sub_atom(_, _, _, _, Part) : var(Part) => atm(Part).
:- comp sub_atom(_, Before, Length, After, _) :
    (int(Before), int(Length) ; int(Before), int(After) ; int(Length), int(After)) + semidet.
:- comp sub_atom(_, Before, _, After, Part) : (atm(Part), (int(Before) ; int(After))) + semidet.

:- dialects(swi, iso, scryer).

:- comp char_code(Char, Code) : (var(Char) ; var(Code)) + det.

:- dialects(swi, ciao).

:- success atom_number(_, Number) => num(Number).
:- comp atom_number(_, _) + semidet.
:- success name(Constant, Codes) => (gnd(Constant), gnd(Codes)).
:- success name(Constant, _) : var(Constant) => constant(Constant).
:- success name(_, Codes) : var(Codes) => codes(Codes).
:- comp name(_, _) + semidet.

:- dialects(ciao, iso, scryer).

:- exact atom_length(Atom, Length) : (atm(Atom), maybe(int, Length)).
:- safe atom_codes(Atom, Codes) : (atm(Atom), var(Codes) ; maybe(atm, Atom), codes(Codes)).
:- needs atom_codes(Atom, Codes) : (atm(Atom) ; list(nonvar, Codes)).
:- safe atom_chars(Atom, Chars) : (atm(Atom), var(Chars) ; maybe(atm, Atom), chars(Chars)).
:- safe char_code(Char, Code) : (char(Char), maybe(code, Code) ; var(Char), byte(Code)).
:- safe number_codes(Number, Codes) : (num(Number), var(Codes) ; maybe(num, Number), codes(Codes)).
:- needs number_codes(Number, Codes) : (num(Number) ; list(nonvar, Codes)).
:- safe number_chars(Number, Chars) : (num(Number), var(Chars) ; maybe(num, Number), chars(Chars)).
:- safe atom_concat(Front, Back, Whole) :
    (atm(Front), atm(Back), maybe(atm, Whole) ; maybe(atm, Front), maybe(atm, Back), atm(Whole)).
:- needs atom_concat(Front, Back, Whole) :
    (atm(Front), atm(Back), maybe(atm, Whole) ; maybe(atm, Front), maybe(atm, Back), atm(Whole)).
:- safe sub_atom(Atom, Before, Length, After, Part) :
    (atm(Atom), maybe(nnegint, Before), maybe(nnegint, Length), maybe(nnegint, After), maybe(atm, Part)).
:- needs sub_atom(Atom, _, _, _, _) : atm(Atom).

% Unlike SWI-Prolog, these systems take nothing but atoms and codes for atoms and codes.
:- success atom_length(Atom, _) => atm(Atom).
:- success atom_codes(Atom, Codes) => (atm(Atom), codes(Codes)).
:- success atom_chars(Atom, Chars) => (atm(Atom), list(atm, Chars)).
:- success char_code(Char, _) => atm(Char).
:- success number_codes(_, Codes) => codes(Codes).
:- success number_chars(_, Chars) => list(atm, Chars).
:- success atom_concat(Front, Back, Whole) => (atm(Front), atm(Back), atm(Whole)).
:- success sub_atom(Atom, _, _, _, Part) => (atm(Atom), atm(Part)).

:- dialects(ciao).

% Ciao fails on a longer atom, where the others raise.
:- comp char_code(Char, Code) : (char(Char), var(Code) ; var(Char), byte(Code)) + det.
:- success sub_atom(Atom, Before, Length, Part) => (atm(Atom), int(Before), int(Length), atm(Part)).
:- comp sub_atom(_, _, _, _) + semidet.

:- dialects(swi).

% An argument that is bound at the call is compared as text, so it may stay a number, a string or a list.
:- safe atom_length(Text, Length) : (atomic_text(Text), maybe(nnegint, Length)).
:- needs atom_length(Text, Length) : (atomic_or_list(Text), maybe(num, Length)).
:- success atom_length(Text, _) => atomic_or_list(Text).
:- safe atom_codes(Atom, Codes) : (atomic_text(Atom), var(Codes) ; maybe(atomic_text, Atom), spelling(Codes)).
:- needs atom_codes(Atom, Codes) : (atomic_or_list(Atom) ; atomic_or_list(Codes)).
:- success atom_codes(Atom, Codes) => (atomic_or_list(Atom), atomic_or_list(Codes)).
:- safe atom_chars(Atom, Chars) : (atomic_text(Atom), var(Chars) ; maybe(atomic_text, Atom), spelling(Chars)).
:- needs atom_chars(Atom, Chars) : (atomic_or_list(Atom) ; atomic_or_list(Chars)).
:- success atom_chars(Atom, Chars) => (atomic_or_list(Atom), atomic_or_list(Chars)).
:- safe char_code(Char, Code) : (char(Char), maybe(unicode_scalar, Code) ; var(Char), unicode_scalar(Code)).
:- needs char_code(Char, Code) : (atomic(Char), maybe(num, Code) ; var(Char), num(Code)).
:- safe number_codes(Number, Codes) : (num(Number), var(Codes) ; maybe(num, Number), codes(Codes)).
:- needs number_codes(Number, Codes) : (atomic(Number) ; atomic_or_list(Codes)).
:- safe number_chars(Number, Chars) : (num(Number), var(Chars) ; maybe(num, Number), chars(Chars)).
:- needs number_chars(Number, Chars) : (atomic(Number) ; atomic_or_list(Chars)).
:- safe atom_number(Atom, Number) : (atm(Atom) ; string(Atom) ; var(Atom), num(Number)).
:- needs atom_number(Atom, Number) : (atomic_or_list(Atom) ; num(Number)).
:- success atom_number(Atom, _) : var(Atom) => atm(Atom).
:- safe name(Constant, Codes) : (atomic_text(Constant), var(Codes) ; var(Constant), codes(Codes)).
:- needs name(Constant, Codes) : (atomic_or_list(Constant) ; atomic_or_list(Codes)).
:- safe atom_concat(Front, Back, Whole) :
    (atomic_text(Front), atomic_text(Back), maybe(atomic_text, Whole)
    ; maybe(atomic_text, Front), maybe(atomic_text, Back), atomic_text(Whole)).
:- needs atom_concat(Front, Back, Whole) :
    (atomic(Front), atomic(Back), maybe(atomic, Whole) ; maybe(atomic, Front), maybe(atomic, Back), atomic(Whole)).
:- success atom_concat(Front, Back, Whole) => (atomic(Front), atomic(Back), atomic(Whole)).
:- comp atom_concat(Front, Back, Whole) : (atomic_text(Front), atomic_text(Back), var(Whole)) + det.
:- safe sub_atom(Atom, Before, Length, After, Part) :
    (atomic_text(Atom), maybe(nnegint, Before), maybe(nnegint, Length), maybe(nnegint, After), maybe(atomic_text, Part)).
:- needs sub_atom(Atom, _, _, _, _) : atomic_or_list(Atom).
:- success sub_atom(Atom, _, _, _, Part) => (atomic_or_list(Atom), atomic_or_list(Part)).

:- safe atomic_list_concat(Parts, Whole) : (list(atomic_text, Parts), maybe(atomic_text, Whole)).
:- needs atomic_list_concat(Parts, _) : list(atomic, Parts).
:- success atomic_list_concat(Parts, Whole) => (list(atomic, Parts), atomic(Whole)).
:- success atomic_list_concat(_, Whole) : var(Whole) => atm(Whole).
:- comp atomic_list_concat(_, _) + semidet.
:- comp atomic_list_concat(_, Whole) : var(Whole) + det.
:- safe atomic_list_concat(Parts, Separator, Whole) :
    (list(atomic_text, Parts), atomic_text(Separator), maybe(atomic_text, Whole)
    ; partial_list(maybe(atomic_text), Parts), atomic_text(Separator), atomic_text(Whole)).
:- needs atomic_list_concat(Parts, Separator, Whole) : (atomic(Separator), (list(atomic, Parts) ; nonvar(Whole))).
:- success atomic_list_concat(Parts, _, Whole) => (list(atomic, Parts), atomic(Whole)).
:- success atomic_list_concat(Parts, _, _) : var(Parts) => (list(atm, Parts), non_empty_list(Parts)).
:- success atomic_list_concat(_, _, Whole) : var(Whole) => atm(Whole).
:- comp atomic_list_concat(_, _, _) + semidet.
:- comp atomic_list_concat(Parts, _, Whole) : (var(Parts) ; var(Whole)) + det.

:- safe upcase_atom(Text, Upper) : (atomic_text(Text), maybe(atomic_text, Upper)).
:- needs upcase_atom(Text, _) : atomic_or_list(Text).
:- success upcase_atom(Text, Upper) => (gnd(Text), gnd(Upper)).
:- success upcase_atom(_, Upper) : var(Upper) => atm(Upper).
:- comp upcase_atom(_, _) + semidet.
:- comp upcase_atom(_, Upper) : var(Upper) + det.
:- safe downcase_atom(Text, Lower) : (atomic_text(Text), maybe(atomic_text, Lower)).
:- needs downcase_atom(Text, _) : atomic_or_list(Text).
:- success downcase_atom(Text, Lower) => (gnd(Text), gnd(Lower)).
:- success downcase_atom(_, Lower) : var(Lower) => atm(Lower).
:- comp downcase_atom(_, _) + semidet.
:- comp downcase_atom(_, Lower) : var(Lower) + det.

:- success char_type(Char, Type) => (atomic_or_list(Char), gnd(Type)).
:- success char_type(Char, _) : var(Char) => atm(Char).
:- success char_type(_, Type) : weighted_class(var, Type) => weighted_class(nnegint, Type).
:- success char_type(_, Type) : digit_class(var, Type) => digit_class(between(0, 9), Type).
:- success char_type(_, Type) : case_class(var, Type) => case_class(atm, Type).
:- comp char_type(Char, Type) : (nonvar(Char), gnd(Type)) + semidet.
:- success code_type(Code, Type) => (atomic_or_list(Code), gnd(Type)).
:- success code_type(Code, _) : var(Code) => in_code(Code).
:- success code_type(_, Type) : weighted_class(var, Type) => weighted_class(nnegint, Type).
:- success code_type(_, Type) : digit_class(var, Type) => digit_class(between(0, 9), Type).
:- success code_type(_, Type) : case_class(var, Type) => case_class(code, Type).
:- comp code_type(Code, Type) : (nonvar(Code), gnd(Type)) + semidet.

:- success term_to_atom(_, Atom) : var(Atom) => atm(Atom).
:- comp term_to_atom(_, _) + semidet.
:- comp term_to_atom(Term, Atom) : var(Atom) + (det, reads(Term)).
:- success term_string(_, String) : var(String) => string(String).
:- comp term_string(_, _) + semidet.
:- comp term_string(Term, String) : var(String) + (det, reads(Term)).
:- comp atom_to_term(_, _, _) + semidet.
:- success normalize_space(Sink, _) => filled_sink(Sink).
:- comp normalize_space(_, Text) + (semidet, reads(Text)).

% Strings

:- safe atom_string(Atom, String) : (atomic_text(Atom), maybe(atomic_text, String) ; var(Atom), text_or_number(String)).
:- needs atom_string(Atom, String) : (atomic_or_list(Atom) ; atomic_or_list(String)).
:- success atom_string(Atom, String) => (atomic_or_list(Atom), atomic_or_list(String)).
:- success atom_string(Atom, _) : var(Atom) => atm(Atom).
:- success atom_string(_, String) : var(String) => string(String).
:- comp atom_string(_, _) + semidet.
:- comp atom_string(Atom, String) : (var(Atom) ; var(String)) + det.
:- safe number_string(Number, String) : (num(Number), var(String) ; maybe(num, Number), string(String)).
:- needs number_string(Number, String) : (nonvar(Number) ; nonvar(String)).
:- success number_string(Number, String) => (num(Number), gnd(String)).
:- success number_string(_, String) : var(String) => string(String).
:- comp number_string(_, _) + semidet.
:- comp number_string(Number, String) : (num(Number), var(String)) + det.
:- safe string_chars(String, Chars) : (atomic_text(String), var(Chars) ; maybe(atomic_text, String), spelling(Chars)).
:- needs string_chars(String, Chars) : (atomic_or_list(String) ; atomic_or_list(Chars)).
:- success string_chars(String, Chars) => (atomic_or_list(String), atomic_or_list(Chars)).
:- success string_chars(String, _) : var(String) => string(String).
:- success string_chars(_, Chars) : var(Chars) => chars(Chars).
:- comp string_chars(_, _) + semidet.
:- comp string_chars(String, Chars) : (var(String) ; var(Chars)) + det.
:- safe string_codes(String, Codes) : (atomic_text(String), var(Codes) ; maybe(atomic_text, String), spelling(Codes)).
:- needs string_codes(String, Codes) : (atomic_or_list(String) ; atomic_or_list(Codes)).
:- success string_codes(String, Codes) => (atomic_or_list(String), atomic_or_list(Codes)).
:- success string_codes(String, _) : var(String) => string(String).
:- success string_codes(_, Codes) : var(Codes) => codes(Codes).
:- comp string_codes(_, _) + semidet.
:- comp string_codes(String, Codes) : (var(String) ; var(Codes)) + det.
:- safe string_length(Text, Length) : (atomic_text(Text), maybe(nnegint, Length)).
:- needs string_length(Text, _) : atomic_or_list(Text).
:- success string_length(Text, Length) => (atomic_or_list(Text), nnegint(Length)).
:- comp string_length(_, _) + semidet.
:- comp string_length(_, Length) : var(Length) + det.
:- success string_code(_, _, Code) : var(Code) => code(Code).
:- comp string_code(Position, _, _) : int(Position) + semidet.
:- safe string_concat(Front, Back, Whole) :
    (atomic_text(Front), atomic_text(Back), maybe(atomic_text, Whole)
    ; maybe(atomic_text, Front), maybe(atomic_text, Back), atomic_text(Whole)).
:- needs string_concat(Front, Back, Whole) : (atomic_or_list(Front), atomic_or_list(Back) ; atomic_or_list(Whole)).
:- success string_concat(Front, Back, Whole) => (atomic_or_list(Front), atomic_or_list(Back), atomic_or_list(Whole)).
:- success string_concat(Front, _, _) : var(Front) => string(Front).
:- success string_concat(_, Back, _) : var(Back) => string(Back).
:- success string_concat(_, _, Whole) : var(Whole) => string(Whole).
:- comp string_concat(Front, Back, _) : (nonvar(Front) ; nonvar(Back)) + semidet.
:- comp string_concat(_, _, Whole) : var(Whole) + det.
:- safe sub_string(Text, Before, Length, After, Part) :
    (atomic_text(Text), maybe(nnegint, Before), maybe(nnegint, Length), maybe(nnegint, After), maybe(atomic_text, Part)).
:- needs sub_string(Text, _, _, _, _) : atomic_or_list(Text).
:- success sub_string(Text, Before, Length, After, Part) =>
    (atomic_or_list(Text), nnegint(Before), nnegint(Length), nnegint(After), atomic_or_list(Part)).
:- success sub_string(_, _, _, _, Part) : var(Part) => string(Part).
:- comp sub_string(_, Before, Length, After, _) :
    (int(Before), int(Length) ; int(Before), int(After) ; int(Length), int(After)) + semidet.
:- safe split_string(Text, Separators, Padding, Parts) : (text(Text), text(Separators), text(Padding), partial_list(Parts)).
:- needs split_string(Text, Separators, Padding, _) : (atomic_or_list(Text), atomic_or_list(Separators), atomic_or_list(Padding)).
:- success split_string(_, _, _, Parts) => (list(string, Parts), non_empty_list(Parts)).
:- comp split_string(_, _, _, _) + semidet.
:- comp split_string(_, _, _, Parts) : var(Parts) + det.
:- safe string_upper(Text, Upper) : (atomic_text(Text), maybe(atomic_text, Upper)).
:- needs string_upper(Text, _) : atomic_or_list(Text).
:- success string_upper(Text, Upper) => (gnd(Text), gnd(Upper)).
:- success string_upper(_, Upper) : var(Upper) => string(Upper).
:- comp string_upper(_, _) + semidet.
:- comp string_upper(_, Upper) : var(Upper) + det.
:- safe string_lower(Text, Lower) : (atomic_text(Text), maybe(atomic_text, Lower)).
:- needs string_lower(Text, _) : atomic_or_list(Text).
:- success string_lower(Text, Lower) => (gnd(Text), gnd(Lower)).
:- success string_lower(_, Lower) : var(Lower) => string(Lower).
:- comp string_lower(_, _) + semidet.
:- comp string_lower(_, Lower) : var(Lower) + det.
:- safe text_to_string(Text, _) : text(Text).
:- needs text_to_string(Text, _) : atomic_or_list(Text).
:- success text_to_string(Text, String) => (atomic_or_list(Text), atomic_or_list(String)).
:- success text_to_string(_, String) : var(String) => string(String).
:- comp text_to_string(_, _) + semidet.
:- comp text_to_string(_, String) : var(String) + det.

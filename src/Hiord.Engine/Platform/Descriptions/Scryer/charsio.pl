% library(charsio). The format is in docs/contributing/libraries.md.

:- dialects(scryer).

:- success write_term_to_chars(_, _, Chars) : var(Chars) => list(atm, Chars).
:- success get_line_to_chars(_, Chars, Rest) : (var(Chars), list(atm, Rest)) => list(atm, Chars).
:- success get_n_chars(_, _, Chars) : var(Chars) => list(atm, Chars).

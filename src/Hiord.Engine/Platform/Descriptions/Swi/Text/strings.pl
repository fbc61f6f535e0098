% library(strings). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- success string_lines(String, _) : var(String) => string(String).
:- success string_lines(_, Lines) : var(Lines) => list(string, Lines).
:- success dedent_lines(_, Text, _) : var(Text) => string(Text).
:- success indent_lines(_, _, Text) : var(Text) => string(Text).

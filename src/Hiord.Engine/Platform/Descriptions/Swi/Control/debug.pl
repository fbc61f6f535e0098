% library(debug). The format is in docs/contributing/libraries.md.

:- dialects(swi).

:- comp debug(_, Format, Arguments) + (semidet, reads(Format), reads(Arguments)).
:- comp debug(Topic, _, _) : gnd(Topic) + det.

% A failed assertion does not always raise: a hook or a test run may only report it, and optimised code leaves it out.
:- comp assertion(_) + (det, approximate).
assertion(Goal) :- ( \+ call(Goal) -> true ; true ).

% A test excuses only the error that it expects.
%~ quiet
:- module(expected_errors, []).

:- begin_tests(errors).
test(type, error(type_error(_, _))) :- _ is foo + 1.
test(any, throws(_)) :- _ is foo + 1.
test(later, [blocked(soon), error(mine)]) :- not_written_yet.
test(absent, error(existence_error(procedure, _))) :- absent_on_purpose.
test(other, throws(mine)) :- _ is foo + 1.          %~ finding false-builtin-call; site false
test(typo, error(domain_error(_, _))) :- vaildate.  %~ finding undefined-predicate
:- end_tests(errors).

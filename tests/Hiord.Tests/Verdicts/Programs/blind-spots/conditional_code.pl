% Undecided branches are linted, unless the condition asks what the system has.
%~ quiet
:- module(conditional_code, [run/0, draw/0, old/0]).

prepare.

:- if(getenv('VERBOSE', _)).
run :- announce(start).                             %~ finding undefined-predicate
run :- format("~w ~w~n", [one]).                    %~ finding format-mismatch
run :- _ is foo + 1.                                %~ finding false-builtin-call
run :- write(a b).                                  %~ finding syntax-error
:- else.
run.
:- endif.

:- if((getenv('TOOLKIT', Name), exists_source(Name))).   %~ finding blind-spot; says 2 clauses
draw :- open_window(main).
draw :- perpare.                                    %~ finding undefined-predicate
:- else.
draw.
:- endif.

:- if(current_prolog_flag(dialect, yap)).           %~ finding blind-spot; says is not loaded
old :- yap_flag(a, b).
:- else.
old.
:- endif.

% An absent pack may define any name, but hardly the module's own with another arity or one keystroke off.
%~ quiet
:- module(slips_beside_absent_library, [label/2, caption/2, heading/2, title/2, digest/2, sizes/2, relatives/1]).

:- use_module(library(an_absent_pack)).             %~ finding unresolved-module; finding blind-spot; says go unreported in 1 file

decorate(Word, Mark, Text) :- atom_concat(Word, Mark, Text).
get_colour(red).

label(Word, Text) :- decorate(Word, Text).          %~ finding undefined-predicate; says there is decorate/3
caption(Word, Text) :- decroate(Word, :, Text).     %~ finding undefined-predicate; says did you mean decorate/3
heading(Word, Text) :- decrate(Word, :, Text).      %~ finding undefined-predicate
sizes(Word, N) :- atom_lenght(Word, N).             %~ finding undefined-predicate
title(Word, Text) :- capitalise(Word, Text).
digest(Word, Hash) :- digest(Word, Hash, []).
relatives(X) :- set_colour(X), get_colours(X), decorate_(a, b, X), decorate2(a, b, X).

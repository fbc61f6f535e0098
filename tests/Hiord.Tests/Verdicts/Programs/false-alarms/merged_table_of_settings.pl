:- module(merged_table_of_settings, [defaults/0]).   %~ quiet

% There are more keys than call patterns are kept apart, so the look-up of `verbose` gives the kinds of other keys too.
defaults :-
    get_char(_),
    kind(k0, _), kind(k1, _), kind(k2, _), kind(k3, _), kind(k4, _), kind(k5, _),
    kind(k6, _), kind(k7, _), kind(k8, _), kind(k9, _), kind(k10, _), kind(k11, _),
    kind(k12, _), kind(k13, _), kind(k14, _), kind(k15, _), kind(k16, _), kind(k17, _),
    kind(k18, _), kind(k19, _), kind(k20, _), kind(k21, _), kind(k22, _), kind(k23, _),
    kind(k24, _), kind(k25, _), kind(k26, _), kind(k27, _), kind(k28, _), kind(k29, _),
    set(k0, 1), set(verbose, no).

set(Key, Value) :- kind(Key, Kind), !, legal(Kind, Value).

legal(integer, Value) :- !, value(Value, N), N > 0.
legal(flag, _).

value(Expression, N) :- N is Expression.

kind(k0, integer). kind(k1, flag). kind(k2, integer). kind(k3, flag). kind(k4, integer). kind(k5, flag).
kind(k6, integer). kind(k7, flag). kind(k8, integer). kind(k9, flag). kind(k10, integer). kind(k11, flag).
kind(k12, integer). kind(k13, flag). kind(k14, integer). kind(k15, flag). kind(k16, integer). kind(k17, flag).
kind(k18, integer). kind(k19, flag). kind(k20, integer). kind(k21, flag). kind(k22, integer). kind(k23, flag).
kind(k24, integer). kind(k25, flag). kind(k26, integer). kind(k27, flag). kind(k28, integer). kind(k29, flag).
kind(verbose, flag).

:- module(merged_table_of_settings, [defaults/0]).   %~ quiet

% There are more keys than call patterns are kept apart, so the last flags meet the kinds of all keys.
defaults :-
    get_char(_),
    set(k0, 1), set(k1, 1), set(k2, 1), set(k3, 1), set(k4, 1), set(k5, 1),
    set(k6, 1), set(k7, 1), set(k8, 1), set(k9, 1), set(k10, 1), set(k11, 1),
    set(k12, 1), set(k13, 1), set(k14, 1), set(k15, 1), set(k16, 1), set(k17, 1),
    set(k18, 1), set(k19, 1), set(k20, 1), set(k21, 1), set(k22, 1), set(k23, 1),
    set(k24, 1), set(k25, 1), set(k26, 1), set(k27, 1), set(k28, 1), set(k29, 1),
    set(verbose, no), set(trace, no).

set(Key, Value) :- kind(Key, Kind), legal(Kind, Value).

legal(integer, Value) :- value(Value, N), N > 0.
legal(flag, _).

value(Expression, N) :- N is Expression.

kind(k0, integer). kind(k1, integer). kind(k2, integer). kind(k3, integer). kind(k4, integer). kind(k5, integer).
kind(k6, integer). kind(k7, integer). kind(k8, integer). kind(k9, integer). kind(k10, integer). kind(k11, integer).
kind(k12, integer). kind(k13, integer). kind(k14, integer). kind(k15, integer). kind(k16, integer). kind(k17, integer).
kind(k18, integer). kind(k19, integer). kind(k20, integer). kind(k21, integer). kind(k22, integer). kind(k23, integer).
kind(k24, integer). kind(k25, integer). kind(k26, integer). kind(k27, integer). kind(k28, integer). kind(k29, integer).
kind(verbose, flag). kind(trace, flag).

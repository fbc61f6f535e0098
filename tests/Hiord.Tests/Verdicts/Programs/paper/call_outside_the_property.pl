% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 4.2, on lamps.
% Whatever conforms to a property refuses a call outside that property's pre-condition.
:- module(outside, [flash/1]).

/*@ :- regtype dim/1. dim(L) :- between(1, 40, L).
    :- regtype bright/1. bright(L) :- between(60, 100, L).
    night_lamp := { :- pred _(L) : dim(L). }.
    work_lamp := { :- pred _(L) : bright(L). }. */

/*@ :- pred flash(Lamp) : night_lamp(Lamp). */   %~ calls checked
flash(Lamp) :-
    call(Lamp, 5),                               %~ site checked
    call(Lamp, 95).                              %~ site false

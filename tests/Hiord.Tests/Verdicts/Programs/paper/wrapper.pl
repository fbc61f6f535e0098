% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 4.2, on lamps.
% A predicate that accepts more calls than a property conforms only weakly. Its wrapper conforms strongly.
:- module(wrapper, [bare/0, shaded/0]).

/*@ :- regtype dim/1. dim(L) :- between(1, 40, L).
    :- regtype bright/1. bright(L) :- between(60, 100, L).
    night_lamp := { :- pred _(L) : dim(L). }.
    work_lamp := { :- pred _(L) : bright(L). }. */

/*@ :- pred bulb(L) : between(0,100,L). */      %~ conforms bulb/1 night_lamp maybe; conforms bulb/1 work_lamp maybe
bulb(Level) :- Level > 0.

/*@ :- pred shaded_bulb(L) : dim(L). */         %~ conforms shaded_bulb/1 night_lamp yes; conforms shaded_bulb/1 work_lamp no
shaded_bulb(Level) :- bulb(Level).

/*@ :- pred dusk(Lamp) : night_lamp(Lamp). */   %~ calls check
dusk(Lamp) :- call(Lamp, 25).                   %~ site checked

bare :- dusk(bulb).                             %~ site check; finding weak-conformance
shaded :- dusk(shaded_bulb).                    %~ site checked

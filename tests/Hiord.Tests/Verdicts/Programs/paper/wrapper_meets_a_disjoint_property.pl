% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 4.2, on lamps.
% A wrapped predicate is known to refuse the calls of a disjoint property, so handing it on is an error.
:- module(disjoint, [evening/0]).

/*@ :- regtype dim/1. dim(L) :- between(1, 40, L).
    :- regtype bright/1. bright(L) :- between(60, 100, L).
    night_lamp := { :- pred _(L) : dim(L). }.
    work_lamp := { :- pred _(L) : bright(L). }. */

/*@ :- pred bulb(L) : between(0,100,L). */         %~ conforms bulb/1 night_lamp maybe; conforms bulb/1 work_lamp maybe
bulb(Level) :- Level > 0.

/*@ :- pred shaded_bulb(L) : dim(L). */            %~ conforms shaded_bulb/1 night_lamp yes; conforms shaded_bulb/1 work_lamp no
shaded_bulb(Level) :- bulb(Level).

/*@ :- pred desk(Lamp) : work_lamp(Lamp). */       %~ calls false
desk(Lamp) :- call(Lamp, 90).

/*@ :- pred bedside(Lamp) : night_lamp(Lamp). */   %~ calls checked
bedside(Lamp) :- desk(Lamp).                       %~ site false

evening :- bedside(shaded_bulb).                   %~ site checked

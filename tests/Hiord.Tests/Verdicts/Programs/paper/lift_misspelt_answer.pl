% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.3, on a lift.
% One misspelt answer makes conformance weak. A run shows that answer, which refutes the call.
:- module(lift, [ride/2]).

/*@ :- regtype button/1. button(up). button(down). button(door). button(alarm).
    :- regtype motion/1. motion(rising). motion(sinking). motion(halted).
    controller := { :- pred _(B,M) : button(B) => motion(M). }. */

/*@ :- pred drive(C,Bs,Ms) : (controller(C), list(button,Bs)) => list(motion,Ms). */   %~ calls false
drive(_, [], []).
drive(Controller, [Button|Buttons], [Motion|Motions]) :-
    call(Controller, Button, Motion),
    drive(Controller, Buttons, Motions).

panel(up, rising).                                                                     %~ conforms panel/2 controller maybe
panel(down, sinking).
panel(door, halted).
panel(alarm, haltde).

/*@ :- pred ride(Bs,Ms) : list(button,Bs). */
ride(Buttons, Motions) :- drive(panel, Buttons, Motions).                              %~ site false

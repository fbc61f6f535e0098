% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.3, on a lift.
% With an assertion the controller conforms, and its own post-condition takes the blame.
:- module(lift, [ride/2]).

/*@ :- regtype button/1. button(up). button(down). button(door). button(alarm).
    :- regtype motion/1. motion(rising). motion(sinking). motion(halted).
    controller := { :- pred _(B,M) : button(B) => motion(M). }. */

/*@ :- pred drive(C,Bs,Ms) : (controller(C), list(button,Bs)) => list(motion,Ms). */   %~ calls checked; success checked
drive(_, [], []).
drive(Controller, [Button|Buttons], [Motion|Motions]) :-
    call(Controller, Button, Motion),
    drive(Controller, Buttons, Motions).

/*@ :- pred panel(B,M) : button(B) => motion(M). */                                    %~ success false; counterexample
panel(up, rising).                                                                     %~ conforms panel/2 controller yes
panel(down, sinking).
panel(door, halted).
panel(alarm, haltde).

/*@ :- pred ride(Bs,Ms) : list(button,Bs). */
ride(Buttons, Motions) :- drive(panel, Buttons, Motions).                              %~ site checked

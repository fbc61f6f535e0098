% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.4, on a game of hands.
% The referee has other names for the hands: its inferred pre-condition is disjoint from the property's.
:- module(game, [play/2]).

/*@ :- regtype hand/1. hand(rock). hand(paper). hand(scissors).
    :- regtype outcome/1. outcome(win). outcome(draw). outcome(loss).
    referee := { :- pred _(A,B,O) : (hand(A), hand(B)) => outcome(O). }. */

/*@ :- pred winners(R,Hs,Ws) : (referee(R), list(hand,Hs)) => list(hand,Ws). */    %~ calls false; success checked
winners(Referee, Hands, Winners) :-
    findall(Hand, (member(Hand, Hands), call(Referee, Hand, rock, win)), Winners).

judge(stone, stone, draw). judge(stone, sheet, loss). judge(stone, shears, win).   %~ conforms judge/3 referee no
judge(sheet, stone, win). judge(sheet, sheet, draw). judge(sheet, shears, loss).
judge(shears, stone, loss). judge(shears, sheet, win). judge(shears, shears, draw).

/*@ :- pred play(Hs,Ws) : list(hand,Hs). */
play(Hands, Winners) :- winners(judge, Hands, Winners).                            %~ site false

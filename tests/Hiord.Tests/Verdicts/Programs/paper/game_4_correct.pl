% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.4, on a game of hands.
% The referee conforms, and everything is proved.
:- module(game, [play/2]).

/*@ :- regtype hand/1. hand(rock). hand(paper). hand(scissors).
    :- regtype outcome/1. outcome(win). outcome(draw). outcome(loss).
    referee := { :- pred _(A,B,O) : (hand(A), hand(B)) => outcome(O). }. */

/*@ :- pred winners(R,Hs,Ws) : (referee(R), list(hand,Hs)) => list(hand,Ws). */   %~ calls checked; success checked
winners(Referee, Hands, Winners) :-
    findall(Hand, (member(Hand, Hands), call(Referee, Hand, rock, win)), Winners).

/*@ :- pred judge(A,B,O) : (hand(A), hand(B)) => outcome(O). */                   %~ calls checked; success checked
judge(rock, rock, draw). judge(rock, paper, loss). judge(rock, scissors, win).    %~ conforms judge/3 referee yes
judge(paper, rock, win). judge(paper, paper, draw). judge(paper, scissors, loss).
judge(scissors, rock, loss). judge(scissors, paper, win). judge(scissors, scissors, draw).

/*@ :- pred play(Hs,Ws) : list(hand,Hs). */
play(Hands, Winners) :- winners(judge, Hands, Winners).                           %~ site checked; quiet

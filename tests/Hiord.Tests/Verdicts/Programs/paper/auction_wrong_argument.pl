% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.2, on an auction.
% The property reaches a helper with no assertion, where the comparator is given what is no bid.
:- module(auction, [winner/3]).

/*@ :- regtype bid/1. bid(Who-Amount) :- atm(Who), int(Amount).
    ranking := { :- pred _(A,B) : (bid(A), bid(B)). }. */

/*@ :- pred winner(R,Bids,W) : (ranking(R), list(bid,Bids)) => bid(W). */   %~ calls checked
winner(Beats, [First|Bids], Winner) :- contest(Bids, Beats, First, Winner).

contest([], _, Lead, Lead).
contest([Bid|Bids], Beats, Lead, Winner) :-
    (   call(Beats, Bid, reserve)                                           %~ site false
    ->  contest(Bids, Beats, Bid, Winner)
    ;   contest(Bids, Beats, Lead, Winner)
    ).

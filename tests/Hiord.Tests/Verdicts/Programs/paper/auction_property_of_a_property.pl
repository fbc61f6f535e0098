% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.2, on an auction.
% One property is defined by another, so its conformers are found in a later round. A weak conformer is present.
:- module(auction, [sold/2]).

/*@ :- regtype bid/1. bid(Who-Amount) :- atm(Who), int(Amount).
    ranking := { :- pred _(A,B) : (bid(A), bid(B)). }.
    auctioneer := { :- pred _(R,Bids,W) : (ranking(R), list(bid,Bids)) => bid(W). }. */

/*@ :- pred winner(R,Bids,W) : (ranking(R), list(bid,Bids)) => bid(W). */    %~ calls checked; conforms winner/3 auctioneer yes
winner(Beats, [First|Bids], Winner) :- contest(Bids, Beats, First, Winner).

contest([], _, Lead, Lead).
contest([Bid|Bids], Beats, Lead, Winner) :-
    (   call(Beats, Bid, Lead)                                               %~ site checked
    ->  contest(Bids, Beats, Bid, Winner)
    ;   contest(Bids, Beats, Lead, Winner)
    ).

/*@ :- pred outranks(A,B) : (nonvar(A), nonvar(B)). */                       %~ conforms outranks/2 ranking maybe
outranks(_-A, _-B) :- A @> B.

/*@ :- pred outbids(A,B) : (bid(A), bid(B)). */                              %~ conforms outbids/2 ranking yes
outbids(A, B) :- outranks(A, B).

/*@ :- pred hold(A,Bids,W) : (auctioneer(A), list(bid,Bids)) => bid(W). */   %~ calls checked; success checked
hold(Auctioneer, Bids, Winner) :- call(Auctioneer, outbids, Bids, Winner).   %~ site checked

/*@ :- pred sold(Bids,W) : list(bid,Bids) => bid(W). */                      %~ success checked
sold(Bids, Winner) :- hold(winner, Bids, Winner).                            %~ site checked

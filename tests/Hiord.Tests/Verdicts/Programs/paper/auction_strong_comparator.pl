% The verdicts of Ciccalè et al., "Hiord#" (TPLP 2025), section 5.2, on an auction.
% With a comparator of bids alone, everything is proved.
:- module(auction, [sold/2]).

/*@ :- regtype bid/1. bid(Who-Amount) :- atm(Who), int(Amount).
    ranking := { :- pred _(A,B) : (bid(A), bid(B)). }. */

/*@ :- pred winner(R,Bids,W) : (ranking(R), list(bid,Bids)) => bid(W). */   %~ calls checked; success checked
winner(Beats, [First|Bids], Winner) :- contest(Bids, Beats, First, Winner).

contest([], _, Lead, Lead).
contest([Bid|Bids], Beats, Lead, Winner) :-
    (   call(Beats, Bid, Lead)                                              %~ site checked
    ->  contest(Bids, Beats, Bid, Winner)
    ;   contest(Bids, Beats, Lead, Winner)
    ).

/*@ :- pred outranks(A,B) : (nonvar(A), nonvar(B)). */                      %~ conforms outranks/2 ranking maybe
outranks(_-A, _-B) :- A @> B.

/*@ :- pred outbids(A,B) : (bid(A), bid(B)). */                             %~ conforms outbids/2 ranking yes
outbids(A, B) :- outranks(A, B).

/*@ :- pred sold(Bids,W) : list(bid,Bids) => bid(W). */                     %~ success checked
sold(Bids, Winner) :- winner(outbids, Bids, Winner).                        %~ site checked; quiet

% The rest of an unfinished directive may assert, so a later condition on that predicate is not decided.
:- module(main, [speed/1, width/1]).
:- dynamic fast/0, wide/0.
:- ( getenv('FAST', _) -> assertz(fast) ; true ).
/*@ :- success speed(S) => int(S). */ %~ success check
:- if(fast).
speed(high).
:- endif.
speed(1).
/*@ :- success width(W) => int(W). */ %~ success checked
:- if(wide).
width(wide).
:- endif.
width(80).

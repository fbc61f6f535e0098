:- module(db, [rate/1]).
:- dynamic stored/1.
/*@ :- success rate(R) => int(R). */ %~ success false
rate(R) :- ( stored(R) -> true ; R = 0 ).

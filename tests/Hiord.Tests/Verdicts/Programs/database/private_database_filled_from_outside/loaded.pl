:- module(loaded, [get_item/1]).
:- dynamic item/1.
item(1).
/*@ :- success get_item(X) => int(X). */ %~ success false (today check)
get_item(X) :- item(X).

:- module(stock, [item/1]).

item(nail).

:- module(shop, [price/2]).
:- use_module(stock, []).

price(Item, Price) :- stock:price(Item, Price).   %~ finding undefined-predicate; says stock:price/2 is not defined

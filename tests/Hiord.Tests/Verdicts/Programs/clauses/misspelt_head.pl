% One clause in the middle of a table has a misspelt name, so nothing can reach it.
%~ quiet
:- module(misspelt_head, [price/2]).

price(apple, 3).
prise(pear, 4).                                 %~ flagged
price(plum, 5).

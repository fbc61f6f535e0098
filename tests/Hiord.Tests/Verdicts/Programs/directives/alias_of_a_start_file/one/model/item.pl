:- module(model_item, [stock/1]).
stock(1).

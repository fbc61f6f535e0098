:- module(view_item, [label/1]).
label(nut).

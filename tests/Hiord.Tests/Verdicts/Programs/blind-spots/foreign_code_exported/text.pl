:- module(text, [fresh_name/1, label/1]).

label(L) :- fresh_name(L).
label(L) :- fresh_label(L). %~ finding undefined-predicate

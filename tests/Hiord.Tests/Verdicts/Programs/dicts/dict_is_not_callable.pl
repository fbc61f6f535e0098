:- module(dict_is_not_callable, [kind/2]).
/*@ :- pred kind(T, K) : compound(T) => int(K). */ %~ success false (today check)
kind(T, K) :- ( callable(T) -> K = 1 ; K = dict ).

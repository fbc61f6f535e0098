:- module(dict_is_not_callable, [kind/2]).
/*@ :- pred kind(T, K) : compound(T) => int(K). */ %~ success check|false
kind(T, K) :- ( callable(T) -> K = 1 ; K = dict ).

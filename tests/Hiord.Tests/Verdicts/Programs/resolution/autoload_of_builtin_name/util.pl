:- module(util, [is_list/1]).
is_list(_).

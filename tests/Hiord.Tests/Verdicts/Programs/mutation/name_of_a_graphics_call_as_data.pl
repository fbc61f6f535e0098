% `get` may be called as XPCE's get/3, which delays no goal and updates no term.
:- module(name_of_a_graphics_call_as_data, [method/1, reset_first/1, kept/1]).
method(get).
method(reset_first).
reset_first(S) :- setarg(1, S, 0).
/*@ :- success kept(L) => list(int, L). */ %~ success checked
kept(L) :- L = [1, 2], same(L, _).
same(X, X).

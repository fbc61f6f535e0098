% A goal is qualified with a module that nothing defines.
%~ quiet
:- module(unknown_module, [final/2, ultimate/2, remote/1, builtin/1, probed/1, stored/1, listed/2]).

helper(Xs, X) :- last(Xs, X).

final(Xs, X) :- unknown_modlue:helper(Xs, X).       %~ finding undefined-predicate; says did you mean module unknown_module
remote(X) :- nowhere:fetch(X).                      %~ finding undefined-predicate; says no such module
ultimate(Xs, X) :- unknown_module:helper(Xs, X).
builtin(X) :- scratch:atom(X).
probed(X) :- current_module(plugin), plugin:fetch(X).
stored(X) :- assertz(store:item(1)), store:item(X).
listed(Xs, X) :- lists:last(Xs, X).

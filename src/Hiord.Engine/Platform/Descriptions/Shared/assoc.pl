% library(assoc). The format is in docs/contributing/libraries.md.

:- dialects(swi, scryer).

empty_assoc(t).
:- comp is_assoc(_) + semidet.

:- safe get_assoc(_, Tree, _) : assoc(Tree).
:- success get_assoc(Key, Tree, Value) : assoc(K, V, Tree) => (call(K, Key), call(V, Value)).
:- comp get_assoc(_, Tree, _) : assoc(Tree) + semidet.
:- success gen_assoc(Key, Tree, Value) : assoc(K, V, Tree) => (call(K, Key), call(V, Value)).
:- success max_assoc(Tree, Key, Value) : assoc(K, V, Tree) => (call(K, Key), call(V, Value)).
:- comp max_assoc(Tree, _, _) : assoc(Tree) + semidet.
:- success min_assoc(Tree, Key, Value) : assoc(K, V, Tree) => (call(K, Key), call(V, Value)).
:- comp min_assoc(Tree, _, _) : assoc(Tree) + semidet.

:- safe put_assoc(_, Tree, _, _) : assoc(Tree).
:- success put_assoc(Key, Tree, Value, New) : (call(K, Key), assoc(K, V, Tree), call(V, Value)) => assoc(K, V, New).
:- comp put_assoc(_, Tree, _, _) : assoc(Tree) + semidet.
:- success del_assoc(_, Tree, Value, New) : assoc(K, V, Tree) => (call(V, Value), assoc(K, V, New)).
:- success del_min_assoc(Tree, Key, Value, New) : assoc(K, V, Tree) => (call(K, Key), call(V, Value), assoc(K, V, New)).
:- success del_max_assoc(Tree, Key, Value, New) : assoc(K, V, Tree) => (call(K, Key), call(V, Value), assoc(K, V, New)).

:- safe list_to_assoc(Pairs, _) : list(pair, Pairs).
:- success list_to_assoc(Pairs, Tree) : list(pair(K, V), Pairs) => assoc(K, V, Tree).
:- comp list_to_assoc(_, _) + semidet.
:- comp list_to_assoc(Pairs, Tree) : (list(pair, Pairs), var(Tree)) + det.
:- success ord_list_to_assoc(Pairs, Tree) : list(pair(K, V), Pairs) => assoc(K, V, Tree).
:- comp ord_list_to_assoc(Pairs, _) : list(Pairs) + semidet.

:- success assoc_to_list(Tree, Pairs) : assoc(K, V, Tree) => list(pair(K, V), Pairs).
:- success assoc_to_list(_, Pairs) => list(pair, Pairs).
:- comp assoc_to_list(Tree, Pairs) : (assoc(Tree), var(Pairs)) + det.
:- success assoc_to_keys(Tree, Keys) : assoc(K, term, Tree) => list(K, Keys).
:- success assoc_to_keys(_, Keys) => list(Keys).
:- comp assoc_to_keys(Tree, Keys) : (assoc(Tree), var(Keys)) + det.
:- success assoc_to_values(Tree, Values) : assoc(term, V, Tree) => list(V, Values).
:- success assoc_to_values(_, Values) => list(Values).
:- comp assoc_to_values(Tree, Values) : (assoc(Tree), var(Values)) + det.

:- dialects(swi).

:- needs get_assoc(_, Tree, _) : callable(Tree).
:- needs list_to_assoc(Pairs, _) : list(Pairs).
:- success list_to_assoc(Pairs, Tree) => (list(pair, Pairs), assoc(Tree)).

map_assoc(Goal, Tree) :- node(Tree), visited(Tree, Goal).
visited(t, _).
visited(t(_, Value, _, Left, Right), Goal) :- map_assoc(Goal, Left), call(Goal, Value), map_assoc(Goal, Right).
map_assoc(Goal, Tree, New) :- node(Tree), rebuilt(Tree, Goal, New).
rebuilt(t, _, t).
rebuilt(t(Key, Value, Balance, Left, Right), Goal, t(Key, NewValue, Balance, NewLeft, NewRight)) :-
    map_assoc(Goal, Left, NewLeft),
    call(Goal, Value, NewValue),
    map_assoc(Goal, Right, NewRight).
node(Tree) :- ( nonvar(Tree), ( Tree = t ; Tree = t(_, _, _, _, _) ) -> true ; throw(error(type_error(assoc, Tree), _)) ).

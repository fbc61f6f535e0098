% library(pairs). The format is in docs/contributing/libraries.md.

:- dialects(swi, scryer).

pairs_keys_values([], [], []).
pairs_keys_values([Key-Value|Pairs], [Key|Keys], [Value|Values]) :- pairs_keys_values(Pairs, Keys, Values).
pairs_keys([], []).
pairs_keys([Key-_|Pairs], [Key|Keys]) :- pairs_keys(Pairs, Keys).
pairs_values([], []).
pairs_values([_-Value|Pairs], [Value|Values]) :- pairs_values(Pairs, Values).

map_list_to_pairs(KeyOf, Values, Pairs) :- keyed(Values, KeyOf, Pairs).
keyed([], _, []).
keyed([Value|Values], KeyOf, [Key-Value|Pairs]) :- call(KeyOf, Value, Key), keyed(Values, KeyOf, Pairs).

:- success group_pairs_by_key(Pairs, Groups) : list(pair(K, V), Pairs) => list(pair(K, list(V)), Groups).
:- success group_pairs_by_key(Pairs, Groups) => (list(pair, Pairs), list(pair, Groups)).
:- comp group_pairs_by_key(Pairs, _) : list(Pairs) + semidet.
:- comp group_pairs_by_key(Pairs, Groups) : (list(pair, Pairs), var(Groups)) + det.

:- dialects(swi).

:- success transpose_pairs(Pairs, Flipped) : list(pair(K, V), Pairs) => list(pair(V, K), Flipped).
:- success transpose_pairs(Pairs, Flipped) => (list(pair, Pairs), list(pair, Flipped)).
:- comp transpose_pairs(Pairs, _) : list(Pairs) + semidet.
:- comp transpose_pairs(Pairs, Flipped) : (list(pair, Pairs), var(Flipped)) + det.

% pick/0 always commits to its first clause. That the runs are dropped afterwards hides nothing of it.
:- module(pattern_behind_a_cut, [go/0]).

go :- pick, write(done).

pick :- atom_length(abc, N), atom_concat(a, N, a3), use(1), !.
pick :- use(a).

use(X) :- check(int(X)). %~ point checked (today check)

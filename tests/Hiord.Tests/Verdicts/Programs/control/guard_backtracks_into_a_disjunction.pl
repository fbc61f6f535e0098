% A guard may pass by the right branch of a disjunction after the left has passed and bound something else.
:- module(guard_backtracks_into_a_disjunction, [kind/2, listed/1, never/1, above/2, committed/2, late/2, either/2, sign/2]).

/*@ :- pred kind(N, K) : (int(N), var(K)) => int(K). */ %~ success false
kind(N, K) :- ( \+ ((M = 3 ; M = 4), N == M) -> K = 0 ; N =:= 3 -> K = 1 ; K = four ).

/*@ :- pred listed(N) : int(N) + semidet. */ %~ comp false
listed(N) :- once(((M = 3 ; M = 4), N == M)).
listed(4).

/*@ :- pred never(N) : int(N) + not_fails. */ %~ comp false
never(_) :- \+ ((M = 3 ; M = 4), M == 4).

/*@ :- pred above(N, K) : (int(N), var(K)) => int(K). */ %~ success false
above(N, K) :- ( forall((M = 3 ; M = 4), N > M) -> K = 0 ; N =< 3 -> K = 1 ; K = four ).

/*@ :- pred committed(N, K) : (int(N), var(K)) => int(K). */ %~ success false
committed(N, K) :- ( ( (M = 3 ; M = 4), N == M -> N == 3 ; true ) -> K = 0 ; K = four ).

% Here it is the right branch alone that binds.
/*@ :- pred late(X, K) : (var(X), var(K)) => int(K). */ %~ success false
late(X, K) :- ( \+ ((true ; X = 1), integer(X)) -> K = 0 ; K = bound ).

/*@ :- pred either(N, K) : (int(N), var(K)) => int(K). */ %~ success checked
either(N, K) :- ( \+ ((M = 3 ; M = 4), N == M) -> K = 0 ; N >= 3, N =< 4 -> K = 1 ; K = other ).

/*@ :- pred sign(N, S) : (int(N), var(S)) + det. */ %~ comp checked
sign(N, S) :- ( N < 0 ; N > 0 ), S = nonzero.
sign(N, S) :- \+ ( N < 0 ; N > 0 ), S = zero.

% Only a long text takes the faulty branch.
:- module(long_atom, [short/2, clipped/2]).

/*@ :- pred short(A,M) : (atm(A), var(M)) => atm(M). */ %~ success false; counterexample
short(A, M) :- atom_length(A, N), ( N > 5 -> M = N ; M = A ).

/*@ :- pred clipped(S,M) : (string(S), var(M)) => string(M). */ %~ success false; counterexample
clipped(S, M) :- string_length(S, N), ( N > 20 -> sub_atom(S, 0, 20, _, M) ; M = S ).

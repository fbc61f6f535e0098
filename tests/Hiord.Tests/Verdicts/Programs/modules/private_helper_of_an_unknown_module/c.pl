:- module(c,[run/1]).
run(N) :- atom_codes(N,Cs), atom_codes(M,Cs), M:helper(foo).

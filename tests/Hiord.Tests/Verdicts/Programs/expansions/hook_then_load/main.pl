% swipl main.pl, then ?- port(R).
% swipl 9.0.4 and 9.2.9: R='80'
% A global expansion applies to the files that its own module loads afterwards.
:- module(main, []).
:- multifile user:term_expansion/2.
user:term_expansion(port(N), port(A)) :- atom_number(A, N).
:- reexport(conf).

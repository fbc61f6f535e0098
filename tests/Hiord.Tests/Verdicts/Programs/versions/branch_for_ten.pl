% SWI-Prolog 10 loads the first branch, which breaks the post-condition.
:- module(branch_for_ten, [size/1]).
/*@ :- pred size(X) => int(X). */ %~ success check
:- if((current_prolog_flag(version, V), V >= 100000)).
size(unlimited).
:- else.
size(64).
:- endif.

% The unknown goal may update anything, and that must not hide that X is a cell of S. run(R) gives R = done.
:- module(shared_cell_after_feared_update, [run/1]).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :-
    setup_call_cleanup(true, true, assertz(shared_cell_after_feared_update:row(1))),
    S = s(_), arg(1, S, X), X = 0, nb_linkarg(1, S, done), R = X.

% After setarg/3 an argument is no longer the term that was put there, and a variable that lives in the cell changes with it.
:- module(updated_cell_is_not_its_old_value, [old/1, in_cell/1]).

/*@ :- pred old(X) : atm(X). */
old(X) :- T = box(X), setarg(1, T, 1), arg(1, T, Y), integer(Y), check(int(X)). %~ point false (today check)

/*@ :- pred in_cell(X) : var(X) => int(X). */ %~ success false (today check)
in_cell(Y) :- T = box(X), X = 1, setarg(1, T, a), Y = X.

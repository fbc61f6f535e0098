% A variable that is the very cell of a structure changes with it, and any functor can be updated.
:- module(cells_and_hidden_updates, [cell/1, helper/1, branch/2, colon/1, apart/1]).
/*@ :- success cell(R) => int(R). */ %~ success false (today check)
cell(R) :- S = s(_), arg(1, S, X), X = 0, setarg(1, S, done), R = X.
/*@ :- success helper(R) => int(R). */ %~ success false (today check)
helper(R) :- S = s(_), fill(S, X), setarg(1, S, done), R = X.
fill(S, X) :- arg(1, S, X), X = 0.
/*@ :- success branch(_, R) => int(R). */ %~ success false (today check)
branch(K, R) :- S = s(_), arg(1, S, X), ( K == a -> X = 0 ; X = 1 ), setarg(1, S, done), R = X.
/*@ :- success colon(R) => int(R). */ %~ success false (today check)
colon(R) :- S = apples:0, setarg(2, S, many), S = _:R.
/*@ :- success apart(R) => int(R). */ %~ success checked
apart(R) :- S = s(0), X = 1, setarg(1, S, done), R = X.

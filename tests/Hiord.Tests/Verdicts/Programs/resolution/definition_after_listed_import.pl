% SWI-Prolog refuses the clause for last/2, since an import has listed it. run/1 gives `a`.
:- module(main, [run/1]).
:- use_module(library(lists), [last/2]).
last(_, 1).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- last([a], R).

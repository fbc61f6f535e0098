% The plain file goes to user, so the import wins: run(R) gives R = big.
:- module(main, [run/1]).
:- user:consult(defaults).
:- use_module(util).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- size(R).

% The hook is in a module that puts no attribute itself. run(R) gives R = done.
:- module(main, [run/1]).
:- use_module(marker).
/*@ :- success run(R) => int(R). */ %~ success false (today check)
run(R) :- S = s(0), put_attr(X, marker, S), X = 1, S = s(R).

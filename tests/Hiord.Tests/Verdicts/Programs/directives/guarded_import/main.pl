% The guarded import hides the library's last/2.
:- module(main, [run/1]).
:- catch(use_module(util), _, true).
/*@ :- success run(R) => int(R). */ %~ success false
run(R) :- last([1,2], R).

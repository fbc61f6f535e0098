% The program is loaded into `user`, where its modules find what it exports. %~ quiet
:- module(main, [limit/1]).
:- use_module(worker).
:- initialization(main, main).
limit(3).
main :- work(N), print(N).

% Another module of the project asserts under a module name that is computed.
:- module(main, [init/0, rate/1]).
:- use_module(store).
:- use_module(db).
init :- restore(db, 'rates.data').

% With no meta_predicate declaration, a lambda runs the predicates of the module that calls it.
:- module(main, [plain/1, declared/1]).
:- use_module(runner).
/*@ :- success plain(R) => int(R). */ %~ success false (today check)
plain(R) :- run([X]>>step(X), R).
/*@ :- success declared(R) => int(R). */ %~ success checked
declared(R) :- run_meta([X]>>step(X), R).
step(1).

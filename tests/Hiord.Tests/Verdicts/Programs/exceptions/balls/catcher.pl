% The ball may come from code that this module's analysis does not run.
:- module(catcher, [own/0, imported/1, passed/2, stored/1, hook/0]).
:- use_module(thrower).
:- dynamic hook/0.
own :- throw(code(1)).
/*@ :- pred imported(N) => int(N). */ %~ success false
imported(N) :- catch((give_up, fail), code(N), true).
/*@ :- pred passed(_, N) => int(N). */ %~ success false (today check)
passed(G, N) :- catch((G, fail), code(N), true).
/*@ :- pred stored(N) => int(N). */ %~ success false (today check)
stored(N) :- catch((hook, fail), code(N), true).

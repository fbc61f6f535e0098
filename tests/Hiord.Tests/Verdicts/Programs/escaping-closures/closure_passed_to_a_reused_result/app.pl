% What an import found for a general call does not say where this caller's closure goes.
:- module(app,[init/0]).
:- use_module(mid).
init :- subscribe(on_tick).
/*@ :- pred on_tick(N) : int(N). */ %~ calls check
on_tick(N) :- print(got(N)), nl.

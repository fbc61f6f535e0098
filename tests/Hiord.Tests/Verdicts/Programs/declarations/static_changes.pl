% Only a predicate with clauses and no declaration is static.
%~ quiet
:- module(static_changes, [forget/1, meet/1, unmark/1, note/1, see_it/1]).

:- dynamic marked/1.
:- retractall(seen_it(_)).

friend(ann).
marked(bob).
seen_it(nothing).

forget(Name) :- retractall(friend(Name)).       %~ finding changed-static
meet(Name) :- assertz(friend(Name)).
unmark(Name) :- retractall(marked(Name)).
note(Name) :- assertz(noted(Name)).
see_it(Thing) :- assertz(seen_it(Thing)).

% A closure that a join has reduced to any term still reaches the library that is not found. One that only maplist/2 gets does not.
:- module(name_lost_by_a_join, [main/0]).
:- use_module(library(no_such_events)). %~ finding unresolved-module
/*@ :- pred on_event(X) : int(X). */ %~ calls check
on_event(_).
/*@ :- pred kept(X) : int(X). */ %~ calls checked
kept(_).
handler(on_event).
handler(G) :- read(G).
main :- maplist(kept, [1, 2]), handler(G), register(G).

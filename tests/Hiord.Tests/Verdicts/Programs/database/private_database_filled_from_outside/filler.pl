% Each way of adding a clause to another module's dynamic predicate makes it hold anything.
:- module(filler, [fill/1]).
:- use_module([tables, loaded, terms, keeper]).
fill(Term) :-
    maplist(assertz, [tables:mapped(a)]),
    keep(tables:kept(a)),
    loaded:consult('facts.dat'),
    assertz(terms:Term).

:- module(asserted_by_a_wrapper, [defaults/0, limits/2]).   %~ quiet

set_option(Option) :- assertz(Option).
show(Option) :- print(Option).

defaults :- set_option(depth(3)), show(width(80)).

limits(Depth, Width) :-
    depth(Depth),
    width(Width).   %~ finding undefined-predicate

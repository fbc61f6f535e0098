:- module(lazy_result_with_a_type, [is_lazy/0, is_open/1, is_named/1, never/1]).   %~ quiet

%!  later(+Items:list, -Lazy:list).
later(Items, Lazy) :- freeze(Lazy, Lazy = Items).

is_lazy :- later([a], Lazy), var(Lazy).

%!  never(-Lazy:list).
never(none) :- freeze(_, true).   %~ flagged

%!  fetch(+Key, -Items:list).
fetch(Key, Items) :- nb_getval(Key, Items).

is_open(Key) :- atom(Key), fetch(Key, Items), var(Items).
is_named(Key) :- atom(Key), fetch(Key, Items), Items = name.   %~ finding never-succeeds

% A dynamic predicate returns what is asserted, not only what the file lists.
:- module(_, [get/1, spoil/0], [assertions, dynamic]).

:- dynamic count/1.
count(0).

spoil :- assertz(count(many)).

:- pred get(N) => int(N). %~ success false
get(N) :- count(N).

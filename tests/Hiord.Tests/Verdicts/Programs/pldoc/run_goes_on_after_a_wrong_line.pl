% A call that contradicts a PlDoc line still runs. Nothing is concluded from its having no answer, and later faults are seen.
:- module(rules, [heads/1, first/1, size/1]). %~ quiet

%!  stored(+Head:compound, -Body:list) %~ calls false
stored(f(a), []).

%!  show(+Heads:compound)
show(Heads) :- print(Heads).

/*@ :- pred heads(Heads) => none(Heads). */ %~ success false
heads(Heads) :-
    findall(Head, stored(Head, _), Heads), %~ site false
    show(Heads).

first(Head) :-
    findall(Each, stored(Each, _), Heads), %~ site false
    last(Heads, Head).

size(N) :-
    stored(_, _), %~ site false
    Unit = none,
    N is Unit + 1. %~ site false

/*@ :- regtype none/1.
    none([]). */

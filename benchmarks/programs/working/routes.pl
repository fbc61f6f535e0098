% Shortest routes on a small map.
:- module(routes, [shortest/3, within/3, describe/3]).

road(harbour, market, 4).
road(market, castle, 7).
road(harbour, mill, 2).
road(mill, castle, 12).
road(castle, forest, 3).

linked(From, To, Length) :- road(From, To, Length).
linked(From, To, Length) :- road(To, From, Length).

shortest(From, To, route(Length, Stops)) :-
    search([path(0, [From])], To, [], path(Length, Backwards)),
    reverse(Backwards, Stops).

search([path(Length, [Goal|Before])|_], Goal, _, path(Length, [Goal|Before])) :- !.
search([path(Length, [Here|Before])|Waiting], Goal, Seen, Best) :-
    findall(step(Next, Cost), linked(Here, Next, Cost), Steps),
    exclude(leads_back(Seen), Steps, Fresh),
    maplist(extend(Length, [Here|Before]), Fresh, Longer),
    append(Waiting, Longer, All),
    msort(All, Queue),
    search(Queue, Goal, [Here|Seen], Best).

leads_back(Seen, step(Place, _)) :- memberchk(Place, Seen).

extend(Length, Stops, step(Next, Cost), path(Total, [Next|Stops])) :- Total is Length + Cost.

places(Places) :-
    findall(Place, linked(Place, _, _), All),
    sort(All, Places).

within(From, Limit, Near) :-
    places(Places),
    include(is_near(From, Limit), Places, Near).

is_near(From, Limit, Place) :-
    shortest(From, Place, route(Length, _)),
    Length =< Limit.

describe(From, To, Text) :-
    shortest(From, To, route(Length, Stops)),
    maplist(upcase_atom, Stops, Names),
    atomic_list_concat(Names, ' > ', Line),
    format(atom(Text), "~a (~d km)", [Line, Length]).

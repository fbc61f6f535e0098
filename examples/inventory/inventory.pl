% An SWI-Prolog module. Its assertions stand in comments, so it loads as it is:
%   swipl -g "stock_value([item(bolt, 40, 3), item(nut, 25, 2)], V), print(V), nl" -t halt inventory.pl
:- module(inventory, [stock_value/2, names_where/3, to_reorder/3]).
:- use_module(library(apply)).

:- meta_predicate names_where(1, +, -).

/*@
:- regtype item/1.
item(item(Name, Count, Price)) :- atm(Name), int(Count), int(Price).

item_test := { :- pred _(Item) : item(Item). }.
*/

/*@ :- pred stock_value(Items,Total) : list(item,Items) => int(Total). */
stock_value(Items, Total) :-
    foldl(add_value, Items, 0, Total).

add_value(item(_, Count, Price), Sum0, Sum) :-
    Sum is Sum0 + Count * Price.

/*@ :- pred names_where(Test,Items,Names) : (item_test(Test), list(item,Items)) => list(atm,Names). */
names_where(Test, Items, Names) :-
    include(Test, Items, Chosen),
    maplist(item_name, Chosen, Names).

item_name(item(Name, _, _), Name).

/*@ :- pred to_reorder(Minimum,Items,Names) : (int(Minimum), list(item,Items)) => list(atm,Names). */
to_reorder(Minimum, Items, Names) :-
    names_where(fewer_than(Minimum), Items, Names).

/*@ :- pred fewer_than(Minimum,Item) : (int(Minimum), item(Item)). */
fewer_than(Minimum, item(_, Count, _)) :-
    Count < Minimum.

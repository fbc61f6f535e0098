% Prices orders from a catalogue.
:- module(orders, [invoice/2, best_seller/1, stock_value/2]).

product(tea, grocery, 350).
product(rice, grocery, 220).
product(kettle, kitchen, 2900).
product(atlas, books, 1800).

tax_rate(grocery, 5).
tax_rate(kitchen, 20).
tax_rate(books, 0).

order(1, customer(ada, member), [line(tea, 4), line(kettle, 1)]).
order(2, customer(ben, guest), [line(rice, 10), line(atlas, 1), line(tea, 0)]).

invoice(Id, Text) :-
    order(Id, customer(Name, Standing), Lines),
    exclude(is_empty, Lines, Wanted),
    maplist(line_price, Wanted, Prices),
    sum_list(Prices, Gross),
    discount(Standing, Gross, Net),
    length(Wanted, Count),
    upcase_atom(Name, Heading),
    format(atom(Text), "~w: ~d lines, ~2d", [Heading, Count, Net]).

is_empty(line(_, Quantity)) :- Quantity =:= 0.

line_price(line(Item, Quantity), Price) :-
    product(Item, Category, Each),
    tax_rate(Category, Rate),
    with_percent(Rate, Each, Taxed),
    Price is Taxed * Quantity.

with_percent(Percent, Amount, Result) :- Result is Amount * (100 + Percent) // 100.

discount(member, Gross, Net) :- with_percent(-10, Gross, Net).
discount(guest, Gross, Gross).

best_seller(Item) :-
    findall(Lines, order(_, _, Lines), Nested),
    append(Nested, All),
    maplist(line_pair, All, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(sold, Groups, Totals),
    max_member(_-Item, Totals).

line_pair(line(Item, Quantity), Item-Quantity).

sold(Item-Quantities, Total-Item) :- sum_list(Quantities, Total).

stock_value(Category, Value) :-
    findall(line(Item, 1), product(Item, Category, _), Lines),
    foldl(add_line, Lines, 0, Value).

add_line(Line, Before, After) :-
    line_price(Line, Price),
    After is Before + Price.

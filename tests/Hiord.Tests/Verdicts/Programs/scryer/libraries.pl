% The everyday libraries of Scryer Prolog and Trealla. %~ quiet
:- module(libraries, [whole/1, natural/1, total/2, upto/1, endless/1, keep/2, look/3, doubled/2, slip/2, sure/1, swapped/1]).
:- use_module(library(assoc)).
:- use_module(library(between)).
:- use_module(library(error)).
:- use_module(library(lambda)).
:- use_module(library(lists)).
:- use_module(library(reif)).
:- use_module(library(si)).

/*@ :- success whole(N) => int(N). */ %~ success checked
whole(N) :- must_be(integer, N).

% Trealla lets 1.0 pass.
/*@ :- success natural(N) => nnegint(N). */ %~ success false (today check)
natural(N) :- must_be(not_less_than_zero, N).

/*@ :- success sure(N) => int(N). */ %~ success checked
sure(N) :- integer_si(N).

/*@ :- success swapped(N) => int(N). */ %~ success false (today check)
swapped(N) :- can_be(integer, N).

/*@ :- pred total(Ns, Sum) : list(int, Ns) => int(Sum). */ %~ success checked
total(Ns, Sum) :- sum_list(Ns, Sum).

/*@ :- success upto(N) => int(N). */ %~ success checked
upto(N) :- between(1, 10, N).
endless(N) :- between(1, inf, N). %~ site false

/*@ :- pred keep(Xs, Ys) : list(atm, Xs) => list(atm, Ys). */ %~ success checked
keep(Xs, Ys) :- tfilter(=(a), Xs, Ys).

/*@ :- pred look(Pairs, _, Value) : list(pair(atm, int), Pairs) => int(Value). */ %~ success checked
look(Pairs, Key, Value) :- list_to_assoc(Pairs, Tree), get_assoc(Key, Tree, Value).

doubled(Xs, Ys) :- maplist(\X^Y^(Y is 2 * X), Xs, Ys).
slip(X, Y) :- if_(X = a, Y = yes, asign(Y)). %~ finding undefined-predicate

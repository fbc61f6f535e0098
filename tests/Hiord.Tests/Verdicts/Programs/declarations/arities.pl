% Declarations that miss their predicate, each beside one that does not.
%~ quiet
:- module(arities, [twice/1, thrice/1, one/1, two/1, path/2, book/2, seat/2, claim/2]).

:- meta_predicate twice(0, +).                  %~ finding unmatched-declaration; says did you mean twice/1
:- meta_predicate thrice(0).
:- det(one/2).                                  %~ finding unmatched-declaration
:- det(two/1).
:- table path/3.                                %~ finding unmatched-declaration
:- dynamic booking/1.                           %~ finding unmatched-declaration; says booking/2
:- dynamic holder/1, spare/4.
:- multifile prolog:message/1.                  %~ finding unmatched-declaration
:- multifile user:portray/1.

twice(Goal) :- call(Goal), call(Goal).
thrice(Goal) :- call(Goal), call(Goal), call(Goal).
one(1).
two(2).
path(a, b).

book(Name, Seat) :- assertz(booking(Name, Seat)).
seat(Name, Seat) :- booking(Name, Seat).
claim(Name, Key) :- assertz(holder(Name)), assertz(holder(Name, Key)).

prolog:message(full) --> ['No seat is left'].

% Clauses of error:has_type/2 add types.
:- module(own_must_be_types, [sky/1, grass/1, mark/1, over/1]).
:- multifile error:has_type/2.

error:has_type(colour, X) :- ( X == red ; X == blue ).
error:has_type(up_to(Max), X) :- integer(X), X =< Max.

%!  sky(-C:colour). %~ success checked
sky(blue).

%!  grass(-C:colour). %~ success false
grass(green).

%!  mark(-N:up_to(10)). %~ success checked
mark(7).

%!  over(-N:up_to(10)). %~ success false
over(11).

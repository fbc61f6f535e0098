:- module(colours, [warm/1, cold/1]).

%!  warm(+Colour:atom)
:- det(warm/1). %~ comp false; finding false-pldoc
warm(red).

/*@ :- pred cold(Colour) : atm(Colour). */
:- det(cold/1). %~ comp false; finding false-global-property
cold(blue).

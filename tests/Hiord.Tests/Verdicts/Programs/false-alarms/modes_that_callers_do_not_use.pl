% Each helper works in two directions, and its caller uses one. The other would raise, and is never taken.
:- module(modes_that_callers_do_not_use, [decoded/1, halved/1, shifted/1, next/2]).

decoded(Name) :- label(Name, _).
label(Name, Length) :- nonvar(Name), !, atom_length(Name, Length).
label(Name, Length) :- padded(Length, Name).
padded(Length, Name) :- Width is Length + 1, length(Name, Width).   %~ site check

halved(Whole) :- twice(_, Whole).
twice(Half, Whole) :- ( ground(Whole) -> Half is Whole / 2 ; doubled(Half, Whole) ).
doubled(Half, Whole) :- Whole is Half * 2.                          %~ site check

shifted(Span) :- span_start(Span, _).
span_start(Span, Start) :- var(Span), !, span_from(Start, Span).
span_start(Start-_, Start).
span_from(Start, Start-End) :- End is Start + 1.                    %~ site check

% A branch that is wrong for every caller is still reported.
next(X, Y) :- ( var(X) -> Y is X + 1 ; Y = X ).                     %~ site false

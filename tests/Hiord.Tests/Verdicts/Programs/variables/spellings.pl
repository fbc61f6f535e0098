% A lone variable is tied to another only where the names differ by a slip.
%~ quiet
:- module(spellings, [greet/2, echo/1, corner/2, area/2, old/1, new/1]).

greet(Name, Text) :- Text = hello(Nmae).        %~ finding singleton-variable; says write `Name` for `Nmae`
echo(_Request) :- print(Request).               %~ finding singleton-variable; says write `Request` for `_Request`
corner(PosX, P) :- P = PosX-PosY.               %~ finding singleton-variable; says write `_PosY`
area(Width, A) :- A is Widht * 2.               %~ site false; says write `Width` for `Widht`

:- style_check(-singleton).
old(Unused).
:- style_check(+singleton).
new(Unused).                                    %~ finding singleton-variable

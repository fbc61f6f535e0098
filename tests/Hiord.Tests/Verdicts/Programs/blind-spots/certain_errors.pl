% A goal that raises an error in every state is a fault in any clause.
%~ quiet
:- module(certain_errors, [safe/0, served/1, either/1]).

:- dynamic stored/0.
:- multifile shared/0.
:- module_transparent passed/0.

unreached :- _ is foo + 1.                          %~ finding false-builtin-call; site checked
compound :- atom_length(f(x), _).                   %~ finding false-builtin-call
unbound(X) :- X is Width * 2, Width = 3.            %~ finding false-builtin-call; says Width
stored :- 1 < two.                                  %~ finding false-builtin-call
shared :- 1 < two.                                  %~ finding false-builtin-call; site false
passed :- 1 < two.                                  %~ finding false-builtin-call; site false

bound(X) :- Width = 3, X is Width * 2.
given(Width, X) :- X is Width * 2.
constant(X) :- X is pi + e.
either(X) :- ( Y = 1 ; Y = 2 ), X is Y + 1.
caught :- catch(_ is foo + 1, _, true).

safe :- catch(raises, _, true).
raises :- _ is foo + 1.

served(Request) :- catch(serve(Request), _, true).
serve(ping).
serve(size) :- _ is foo + 1.                        %~ finding false-builtin-call

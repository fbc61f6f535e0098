% A type test is given an atom in place of the variable, so the guard is always false.
%~ quiet
:- module(constant_test, [label/2, title/2]).

label(Name, Label) :- var(name), !, Label = unknown, Name = Label.      %~ flagged
label(Name, named(Name)).

title(Name, Title) :- var(Name), !, Title = unknown, Name = Title.
title(Name, named(Name)).

% Three arguments would make this a Ciao module, in which quoted text is a list.
:- module(text, [], []).

:- initialization(member(_, "abc")).  % hiord-ignore never-succeeds: shows the dialect

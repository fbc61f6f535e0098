% The libraries show that this is for Scryer Prolog, where text in double quotes is a list of characters. %~ quiet
:- module(text_is_characters, [tagged/2, codes/1, greeting//1, name_in/2, size/1, typo/1, show/1, atom_of/1]).
:- use_module(library(dcgs)).
:- use_module(library(format)).
:- use_module(library(lists)).

/*@ :- pred tagged(Cs, Ds) : list(atm, Cs) => list(atm, Ds). */ %~ success checked
tagged(Cs, Ds) :- append("tag_", Cs, Ds).

/*@ :- success codes(Cs) => list(int, Cs). */ %~ success false
codes("ab").

greeting(Name) --> "hello ", seq(Name), "!", ... .

/*@ :- pred name_in(Cs, Name) : list(atm, Cs) => list(atm, Name). */ %~ success checked
name_in(Cs, Name) :- phrase(greeting(Name), Cs).

size(N) :- atom_length("abc", N). %~ site false
typo(N) :- lenght("abc", N). %~ finding undefined-predicate
show(X) :- format("~w and ~w~n", [X]). %~ finding format-mismatch
atom_of(A) :- atom_string(A, "abc"). %~ finding undefined-predicate

% A quasi quotation hides at most its own goal.
:- module(quotations, [greet/1, own/1, text/1]). %~ quiet
:- use_module(library(strings)).
:- use_module(library(quasi_quotations)).
:- quasi_quotation_syntax(raw).

raw(Content, _, _, Codes) :- phrase_from_quasi_quotation(all(Codes), Content).
all(Codes, Codes, []).

greet(Name) :- Text = {|string(Name)||Hello {Name}|}, wrte(Text). %~ finding undefined-predicate

own(X) :-
    X = {|raw||abc|}, %~ finding blind-spot
    wrte(X). %~ finding undefined-predicate

/*@ :- pred text(X) => int(X). */ %~ success check
text(X) :- X = {|string||1|}.

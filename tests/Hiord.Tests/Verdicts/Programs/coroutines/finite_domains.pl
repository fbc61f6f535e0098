% Labelling turns constrained variables into integers; constraints alone do not.
:- module(finite_domains, [solved/1, posted/1]).
:- use_module(library(clpfd)).

/*@ :- pred solved(X) => int(X). */ %~ success checked
solved(X) :- X in 1..9, Y in 1..9, X + Y #= 10, label([X,Y]).

/*@ :- pred posted(X) => int(X). */ %~ success false (today check)
posted(X) :- X in 1..9.

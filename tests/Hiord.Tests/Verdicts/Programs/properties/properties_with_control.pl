% Cuts, negation, local variables and tests of instantiation in a property.
:- module(_, [a/0, b/0, c/0, d/0, e/0, f/1, g/0, h/0, i/1], [assertions]).
:- prop not_zero/1.
not_zero(0) :- !, fail.
not_zero(X) :- int(X).
:- pred nz(X) : not_zero(X). %~ calls false
nz(_).
a :- nz(0). %~ site false
b :- nz(1). %~ site checked
:- prop open_box/1.
open_box(box(X)) :- var(X).
:- pred ob(X) : open_box(X). %~ calls false
ob(_).
c :- B = box(X), ob(B), %~ site checked
    X = 1,
    ob(B). %~ site false
:- prop other/1.
other(X) :- X \== a.
:- pred ot(X) : other(X). %~ calls false
ot(_).
d :- ot(X), X = a,
    ot(X). %~ site false
:- prop even/1.
even(X) :- int(X), Y is X mod 2, Y = 0.
:- pred ev(X) : even(X). %~ calls false
ev(_).
e :- ev(4). %~ site checked
:- pred f(X) : even(X).
f(X) :- Y is X + 1, ev(Y). %~ site false
:- prop colour/1.
colour(X) :- member(X, [red, green]).
:- pred co(X) : colour(X). %~ calls false
co(_).
g :- co(_). %~ site false
h :- co(red). %~ site checked
:- prop small/1.
small(X) :- ( integer(X) -> X < 10 ; atom(X) ).
:- pred i(X) : int(X) => small(X). %~ success false
i(_).

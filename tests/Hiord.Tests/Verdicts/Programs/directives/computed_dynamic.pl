% A helper declares stored/1 and seen/1 dynamic. fixed/1 stays static. %~ quiet
:- module(main, [add/1, rate/1, base/1, known/1]).
declare(Name) :- dynamic(Name/1).
:- maplist(declare, [stored, seen]).
stored(0).
fixed(0).
add(Fact) :- asserta(Fact).
/*@ :- success rate(R) => int(R). */ %~ success check
rate(R) :- stored(R).
/*@ :- success base(R) => int(R). */ %~ success checked
base(R) :- fixed(R).
known(X) :- seen(X).

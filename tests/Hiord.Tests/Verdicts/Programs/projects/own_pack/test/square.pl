% The pack's own library is found. The pack that it requires is not, and the namesake beside this file does not stand in for it.
:- module(square, [run/1, where/1]).
:- use_module(library(shapes)).
:- use_module(library(geocode), [locate/1]). %~ finding unresolved-module; says pack.pl requires `geocode`
/*@ :- success run(R) => int(R). */ %~ success checked
run(R) :- sides(R).
/*@ :- success where(W) => atm(W). */ %~ success check
where(W) :- locate(W).

% Nothing says whether this file is loaded before the hook or after it.
:- module(apart, [size/1]).
/*@ :- success size(S) => int(S). */ %~ success check
size(1).

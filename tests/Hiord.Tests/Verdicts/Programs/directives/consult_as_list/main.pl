% [File] loads a file, which may fill the dynamic predicate.
:- module(main, [load/1, rate/1]).
:- dynamic stored/1.
load(File) :- [File].
/*@ :- success rate(R) => int(R). */ %~ success check
rate(R) :- ( stored(R) -> true ; R = 0 ).

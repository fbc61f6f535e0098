% Macros are replaced in heads and bodies, and hide nothing else.
:- module(main, [size/1, name/1, area/1, pair/2, count/2, now/2]). %~ quiet
:- use_module(library(macros)).

#import(limits).
#define(both(X), X-X).
#define(calc(E), V) :- V is E.
#define(stamp, T) :- get_time(T).

/*@ :- pred size(N) => int(N). */ %~ success checked
size(#max_size).

/*@ :- pred name(N) => int(N). */ %~ success false
name(N) :- N = #label.

/*@ :- pred area(N) => int(N). */ %~ success checked
area(#calc(3 * 4)).

/*@ :- pred pair(X,P) : int(X) => pair(int,int,P). */ %~ success checked
pair(X, #both(X)).

count(Xs, N) :- lenght(Xs, N), N < #max_size. %~ finding undefined-predicate

now(T, N) :-
    T is #stamp,
    lenght([T], N). %~ finding undefined-predicate

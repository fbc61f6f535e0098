% Stubs give names, operators and trusted assertions. Their clauses prove nothing, and real code wins over them. %~ quiet
:- module(main, [high/1, wrong/1, unsure/1, time/1, actual/1, slip/0, pair/1, all/0]).
:- use_module(library(geocode)).
:- use_module(present).
:- use_foreign_library(foreign(clock)).
/*@ :- success high(H) => int(H). */ %~ success checked
high(H) :- height(bern, H).
wrong(H) :- height(1, H). %~ site false
/*@ :- success unsure(X) => int(X). */ %~ success check
unsure(X) :- vague(X).
/*@ :- success time(T) => int(T). */ %~ success checked
time(T) :- now(T).
/*@ :- success actual(X) => int(X). */ %~ success false
actual(X) :- real(X).
slip :- weight(_). %~ finding undefined-predicate
pair(bern near thun).
all :- each_town(show).
show(Town) :- print(Town).

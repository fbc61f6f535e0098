% SWI-Prolog names such a module after its file. %~ quiet
:- module(_Name, [city/2]).
:- thread_local visited/1.

city(Person, City) :- City = Person.city, assertz(visited(City)).

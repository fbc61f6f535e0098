% The updaters of library(persistency) check their types. The stored facts may be anything.
:- module(persistent_facts, [add/2, age/1, forget/1, misspelt/0]). %~ quiet
:- use_module(library(persistency)).

:- persistent person(name:atom, age:integer), visit(who).

/*@ :- pred add(N,A) => int(A). */ %~ success checked
add(N, A) :- assert_person(N, A), asserta_visit(N).

/*@ :- pred age(A) => int(A). */ %~ success check
age(A) :- person(_, A).

forget(N) :- retract_person(N, _), retractall_visit(N).

misspelt :- assert_person(ann). %~ finding undefined-predicate

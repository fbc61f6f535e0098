% A directive runs before the later clauses of the file exist. An initialization goal runs after them.
:- module(main, []).
/*@ :- comp known(_) + not_fails. */ %~ comp check
known(a).
:- ( known(b) -> true ; writeln(failed) ).
known(_).
/*@ :- comp later(_) + not_fails. */ %~ comp checked
later(a).
:- initialization(later(b)).
later(_).

:- module(tickets, [ticket/1, code/1, sum/2, wrong/1]).
:- use_module(text).

/*@ :- pred ticket(T) => int(T). */ %~ success check
ticket(T) :- fresh_name(T).
code(C) :- text:fresh_code(8, C).
sum(Text, Sum) :- checksum(Text, Sum), maplist(is_valid, [Sum]).

wrong(T) :- fresh_name(8, T). %~ finding undefined-predicate
wrong(T) :- text:fresh_coda(8, T). %~ finding undefined-predicate
wrong(T) :- checksum(T). %~ finding undefined-predicate
wrong(T) :- stale(T). %~ finding undefined-predicate
wrong(T) :- helper(T). %~ finding undefined-predicate

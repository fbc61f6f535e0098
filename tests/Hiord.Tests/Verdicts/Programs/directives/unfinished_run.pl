% What a directive did before it met the environment stands, and a declaration after that point may be made.
:- module(main, [rule/1, size/1, go/0]).
:- Priority is 600 + 100, op(Priority, xfx, implies), ( getenv('TRACE', _) -> dynamic(traced/1) ; true ).
rule(a implies b).
/*@ :- success size(N) => int(N). */ %~ success checked
size(1).
go :- traced(_), absent. %~ finding undefined-predicate

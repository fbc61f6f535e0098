% The configuration names 10.1, which has a stack of flags and has lost some predicates. %~ quiet
:- module(main, [raw/1, inner/1, text/1, terminal/0]).
:- push_prolog_flag(double_quotes, codes).
:- push_prolog_flag(double_quotes, atom).
/*@ :- pred inner(X) => atm(X). */ %~ success checked
inner("ab").
:- pop_prolog_flag(double_quotes).
/*@ :- pred raw(X) => list(int, X). */ %~ success checked
raw("ab").
:- pop_prolog_flag(double_quotes).
/*@ :- pred text(X) => string(X). */ %~ success checked
text("ab").
terminal :- open_xterm(a, _, _, _, _). %~ finding undefined-predicate; says exists until 9.0

% What one of the two systems refuses is not proved, and what one of them has is not reported. %~ quiet
:- module(built_ins, [half/2, whole/2, nth/2, bar/1, text/0, level/1]).
:- use_module(library(iso_ext)).
:- non_counted_backtracking level/1.

/*@ :- pred half(X, Y) : int(X) => int(Y). */ %~ success false (today check)
half(X, Y) :- Y is X / 1.

/*@ :- pred whole(X, Y) : int(X) => int(Y). */ %~ success checked
whole(X, Y) :- Y is floor(X). %~ site check

nth(T, X) :- arg(_, T, X). %~ site false
bar((|)).
level(L) :- '$get_cp'(L).

% Trealla takes a list of characters for a string.
/*@ :- comp text + fails. */ %~ comp false (today check)
text :- string("ab").

?- bar(X).
   X = '|'.
?- nth(a, _), no_such_goal.
   instantiation_error.

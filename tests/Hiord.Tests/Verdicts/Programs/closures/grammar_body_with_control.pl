% A grammar body that is passed on is run part by part, and is no unknown goal.
:- module(grammar_body_with_control, [amount/2, wrong/1, label/1]).
:- meta_predicate otherwise(//, //, ?, ?).
otherwise(First, Second) --> ( First -> [] ; Second ).
/*@ :- pred amount(Codes, N) : list(int, Codes) => int(N). */ %~ success checked
amount(Codes, N) :- phrase(otherwise((one(N), one(_)), {N = 0}), Codes).
one(N) --> [N].
/*@ :- pred wrong(N) => int(N). */ %~ success false
wrong(N) :- phrase(otherwise(one(N), ({N = none} ; {N = 0})), []).
/*@ :- pred label(X) : atm(X). */ %~ calls checked
label(_).

% The last setting holds, also where it repeats an earlier one.
:- module(main, [word/1]).
:- forall(member(Kind, [codes, atom, codes]), set_prolog_flag(double_quotes, Kind)).
/*@ :- success word(W) => list(W). */ %~ success checked
word("abc").

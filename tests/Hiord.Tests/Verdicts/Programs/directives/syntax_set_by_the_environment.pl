% The run cannot finish, so the flag may have either value.
:- module(main, [word/1, count/1]).
:- getenv('QUOTES', Kind), set_prolog_flag(double_quotes, Kind).
/*@ :- success word(W) => string(W). */ %~ success check
word("abc").
/*@ :- success count(N) => int(N). */ %~ success checked
count(3).

% The shape of a hook's answer tells which predicate it touches, even where its parts are not known.
:- module(unknown_term, [key/1, plain/1, misspelt/0]).
term_expansion(secret(Name), key(Text)) :- getenv(Name, Text).
term_expansion(plain(_), plain(none)) :- getenv('HOME', _), fail.
:- discontiguous key/1.
/*@ :- success key(K) => int(K). */ %~ success false (today check)
key(1).
secret('HOME').
/*@ :- success plain(N) => int(N). */ %~ success checked
plain(1).
misspelt :- plian(_). %~ finding undefined-predicate

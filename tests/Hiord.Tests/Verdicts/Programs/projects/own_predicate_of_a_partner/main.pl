% This file needs scores/1, so it is loaded with scores.pl, whose last/2 hides the library's.
/*@ :- success best(B) => atm(B). */ %~ success checked
best(B) :- scores(S), last(S, B).

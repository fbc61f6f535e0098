% Nothing says whether other.pl is loaded too, so last/2 may be either predicate.
/*@ :- success best(B) => int(B). */ %~ success check
best(B) :- last([1, 2], B).

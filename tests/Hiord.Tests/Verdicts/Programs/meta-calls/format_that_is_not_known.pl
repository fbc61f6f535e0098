% A format that is not known may hold ~@, and call an argument.
:- module(m, [go/0]).
go :- atom_concat('~','@',F), atom_codes(F,Cs), atom_codes(F2,Cs), format(F2,[sink(a)]).
/*@ :- calls sink(X) : int(X). */ %~ calls false (today check)
sink(_).

% Goals in directives are entries.
:- module(directive_is_an_entry, []).
/*@ :- pred a(X) : int(X). */ %~ calls false
a(_).
/*@ :- pred b(X) : int(X). */ %~ calls false
b(_).
/*@ :- pred c(X) : int(X). */ %~ calls false
c(_).
:- initialization(a(x)). %~ site false
:- b(x). %~ site false
:- initialization(main, main).
main :- c(x). %~ site false

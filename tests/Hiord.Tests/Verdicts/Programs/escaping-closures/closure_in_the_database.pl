% A closure that is stored is called by whoever finds it.
:- module(closure_in_the_database, [setup/0, fire/0, keep/0, recall/0, learn/0, use/0]).
:- dynamic handler/1, rule/1.
/*@ :- pred a(X) : int(X). */ %~ calls false
a(_).
/*@ :- pred b(X) : int(X). */ %~ calls false (today check)
b(_).
/*@ :- pred c(X) : int(X). */ %~ calls false (today check)
c(_).
setup :- a(1), assertz(handler(a)).
fire :- handler(H), call(H, x). %~ site false
keep :- b(1), nb_setval(k, b).
recall :- nb_getval(k, G), call(G, x). %~ site false (today check)
learn :- c(1), assertz((rule(X) :- c(X))).
use :- rule(x).

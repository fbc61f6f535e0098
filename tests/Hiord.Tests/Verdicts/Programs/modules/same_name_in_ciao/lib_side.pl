:- module(_, [declared/2, plain/2, cstep/1, own/1], [assertions, regtypes, fsyntax, hiord]).
cstep := { :- pred _(X,Y) : int(X) => int(Y). }.
:- meta_predicate declared(pred(2), ?).
:- pred declared(F,Y) : cstep(F) => int(Y). %~ calls checked; success checked
declared(F, Y) :- F(1, Y).
:- pred plain(F,Y) : cstep(F) => int(Y). %~ calls checked; success checked
plain(F, Y) :- F(1, Y).
conv(_, text).
own(Y) :- conv(1, Y).

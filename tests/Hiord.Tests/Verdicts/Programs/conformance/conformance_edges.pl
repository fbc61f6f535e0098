% Strong, weak and refuted, with wider, narrower and missing assertions.
:- module(_, [a/1, b/1, c/1, d/1, e/1, f/1, g/1], [assertions, regtypes, fsyntax, hiord]).
unary := { :- pred _(X,Y) : int(X) => int(Y). }.
:- pred app(F,Y) : unary(F) => int(Y). %~ calls false; success checked
app(F, Y) :- F(1, Y). %~ site checked
:- pred narrow(X,Y) : nnegint(X) => int(Y). %~ conforms narrow/2 unary maybe
narrow(X, X).
:- pred wide(X,Y) : num(X) => num(Y). %~ conforms wide/2 unary maybe
wide(X, X).
:- pred tighter(X,Y) : int(X) => nnegint(Y). %~ conforms tighter/2 unary yes
tighter(X, Y) :- Y is abs(X).
:- pred apart(X,Y) : atm(X) => int(Y). %~ conforms apart/2 unary no
apart(_, 1).
:- pred split(X,Y) : nnegint(X) => int(Y). %~ conforms split/2 unary yes
:- pred split(X,Y) : negative(X) => int(Y).
split(X, X).
:- prop negative/1.
negative(X) :- int(X), X < 0.
bare(X, Y) :- integer(X), Y is X + 1. %~ conforms bare/2 unary yes
words(a, 1). %~ conforms words/2 unary no
a(Y) :- app(narrow, Y). %~ site check
b(Y) :- app(wide, Y). %~ site check
c(Y) :- app(tighter, Y). %~ site checked
d(Y) :- app(apart, Y). %~ site false
e(Y) :- app(split, Y). %~ site checked
f(Y) :- app(bare, Y). %~ site checked
g(Y) :- app(_, Y). %~ site false

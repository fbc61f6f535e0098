% An export that calls any goal lets its callers assert.
:- module(asserted_by_an_outside_goal, [a/1, run/1, b/1]).
:- dynamic p/1.
p(1).
run(G) :- call(G).
/*@ :- pred a(X) => int(X). */ %~ success false (today check)
a(X) :- p(X).
/*@ :- pred b(X) : var(X) + not_fails. */ %~ comp false (today check)
b(X) :- p(X).

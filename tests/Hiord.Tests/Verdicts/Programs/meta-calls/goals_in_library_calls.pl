% Goals under the control predicates of the library give their answers and their sites.
:- module(goals_in_library_calls, [a/1, b/1, c/1, d/0, e/1, f/1, g/1, h/1, i/0, j/1, k/1]).
/*@ :- pred need(X) : int(X). */ %~ calls false
need(_).
one(1).
/*@ :- pred a(X) => int(X). */ %~ success checked
a(X) :- setup_call_cleanup(true, one(X), true).
/*@ :- pred b(X) => int(X). */ %~ success checked
b(X) :- limit(1, one(X)).
/*@ :- pred c(X) => int(X). */ %~ success false
c(X) :- ignore((fail, one(X))).
d :- with_output_to(string(_), need(a)). %~ site false
/*@ :- pred e(X) => int(X). */ %~ success checked
e(X) :- apply(one, [X]).
/*@ :- pred f(X) => int(X). */ %~ success checked
f(X) :- G = (one(Y), X is Y + 1), call(G). %~ site checked
/*@ :- pred g(X) => int(X). */ %~ success checked
g(X) :- catch(one(X), _, X = 0).
/*@ :- pred h(Xs) => list(int,Xs). */ %~ success checked
h(Xs) :- findnsols(2, X, one(X), Xs).
i :- call_cleanup(true, need(b)). %~ site false
/*@ :- pred j(X) => int(X). */ %~ success checked
j(X) :- G = (one(X) -> true ; X = 2), once(G).
/*@ :- pred k(X) => int(X). */ %~ success checked
k(X) :- catch(throw(found(1)), found(X), true).

% A unification of an argument that opens the guard of a => rule matches as the head does, and binds nothing in the call.
:- module(single_sided_guard_matches, [zero/1, shaped/1, nested/2, same/2, tested/1, inner/1, area/2]).

/*@ :- pred zero(X) : var(X) => int(X). */ %~ success false; counterexample
zero(X), true, 0 = X => true.
zero(X) => X = none.

/*@ :- pred shaped(X) : var(X) + not_fails. */ %~ comp false
shaped(X), X = box(_) => true.
shaped(_) => fail.

/*@ :- pred nested(X, K) : (var(X), var(K)) => int(K). */ %~ success false
nested(X, K) :- deep(box(X), K).
deep(B, K), B = box(item(_)) => K = 1.
deep(_, K) => K = open.

/*@ :- pred same(X, K) : (var(X), var(K)) => int(K). */ %~ success false
same(X, K) :- holds(box(X), 1, K).
holds(B, Item, K), B = box(Item) => K = 1.
holds(_, _, K) => K = other.

% After any other goal, and for a variable inside an argument, it is a plain unification.
/*@ :- pred tested(X) : var(X) => int(X). */ %~ success checked
tested(X), var(X), X = 0 => true.
tested(X) => X = none.

/*@ :- pred inner(X) : var(X) => int(X). */ %~ success checked
inner(X) :- fill(box(X)).
fill(box(X)), X = 0 => true.
fill(box(X)) => X = none.

/*@ :- regtype shape/1.
    shape(square(S)) :- int(S).
    shape(dot). */
/*@ :- pred area(S, A) : (shape(S), var(A)) => int(A) + det. */ %~ success checked; comp checked
area(S, A), S = square(Side) => A is Side * Side.
area(S, A), S = dot => A = 0.
area(_, A) => A = unknown.

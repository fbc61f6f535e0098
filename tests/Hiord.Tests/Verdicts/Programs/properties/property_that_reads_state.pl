% A property that reads the database, a stream or a global variable may stop holding, even of a ground term.
:- module(property_that_reads_state, [book/1, finish/1, bump/1, pair/2, all/1, each/1, lock/1, keep/1, mode/1]).

:- dynamic taken/1, locked/0.

/*@ :- prop vacant/1. :- prop latest/1. :- prop both/2. :- prop every/2. :- prop editable/1. :- prop ordered/1. */
vacant(Seat) :- \+ taken(Seat).
latest(N) :- nb_current(count, N).
both(A, B) :- forall(member(Seat, [A, B]), vacant(Seat)).
every(Test, Xs) :- \+ ( member(X, Xs), \+ call(Test, X) ).
editable(X) :- atom(X), is_open.
is_open :- \+ locked.
ordered(Xs) :- msort(Xs, Xs).

/*@ :- pred book(S) : (atm(S), vacant(S)) => vacant(S). */ %~ success false (today check)
book(S) :- assertz(taken(S)).

/*@ :- pred finish(S) : is_stream(S) => is_stream(S). */ %~ success false (today check)
finish(S) :- close(S).

/*@ :- pred bump(N) : (int(N), latest(N)) => latest(N). */ %~ success false (today check)
bump(N) :- M is N + 1, nb_setval(count, M).

/*@ :- pred pair(A, B) : (atm(A), atm(B), both(A, B)) => both(A, B). */ %~ success false (today check)
pair(A, _) :- assertz(taken(A)).

/*@ :- pred all(Ss) : (list(atm, Ss), every(vacant, Ss)) => every(vacant, Ss). */ %~ success false (today check)
all(_) :- assertz(taken(a)).

/*@ :- pred each(Ss) : (list(atm, Ss), list(vacant, Ss)) => list(vacant, Ss). */ %~ success false (today check)
each(_) :- assertz(taken(a)).

/*@ :- pred lock(X) : (atm(X), editable(X)) => editable(X). */ %~ success false (today check)
lock(_) :- assertz(locked).

/*@ :- pred keep(Ns) : (list(int, Ns), ordered(Ns)) => ordered(Ns). */ %~ success checked
keep(_) :- assertz(locked).

% These atoms are data, and not the predicates of the same names.
/*@ :- pred mode(Ms) : (gnd(Ms), every(oneof([read, close]), Ms)) => every(oneof([read, close]), Ms). */ %~ success checked
mode(_) :- assertz(locked).

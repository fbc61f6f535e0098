% A ball that only this module throws has the type that it was thrown with.
:- module(own_exceptions, [outcome/2, first_negative/2]).
/*@ :- regtype result/1.
    result(ok(N)) :- int(N).
    result(bad(Why)) :- atm(Why). */
/*@ :- pred outcome(X, R) : int(X) => result(R). */ %~ success checked
outcome(X, R) :- catch((half(X, Y), R = ok(Y)), refused(Why), R = bad(Why)).
half(X, _) :- X mod 2 =:= 1, throw(refused(odd)).
half(X, Y) :- Y is X // 2.
/*@ :- pred first_negative(Xs, N) : list(int, Xs) => int(N). */ %~ success checked
first_negative(Xs, N) :- catch((maplist(stop_if_negative, Xs), fail), found(N), true).
stop_if_negative(X) :- ( X < 0 -> throw(found(X)) ; true ).

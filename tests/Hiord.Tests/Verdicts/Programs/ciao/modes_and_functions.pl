% Modes, functional notation and assertion fields together.
:- module(_, [len/2, fact/2, swap/2, both/2, total/2, pick/2, greet/1], [assertions, regtypes, isomodes, functional, hiord, nativeprops]).
:- regtype colour/1 # "A colour.".
colour := red | green.
:- regtype tree(T,X) # "A tree of @var{T}.".
tree(_) := nil.
tree(T) := t(~tree(T), ~T, ~tree(T)).
:- pred len(+list, -int) + det # "Length.". %~ success checked; calls checked; comp checked
len([]) := 0.
len([_|T]) := 1 + len(T).
:- pred fact(+N, -F) : int(N) => int(F). %~ success checked; calls checked
fact(N) := N =< 0 ? 1 | N * fact(N - 1).
:- pred swap/2 : colour * var => colour * colour. %~ success checked
swap(red) := green.
swap(green) := red.
:- calls both(X,Y) : (int(X) ; atm(X)).
:- success both(X,Y) : int(X) => int(Y). %~ success checked
:- success both(X,Y) : atm(X) => int(Y). %~ success false
:- comp both(X,Y) : int(X) + is_det. %~ comp checked
both(X, X).
:- pred total(T,S) : tree(int,T) => int(S). %~ success checked; calls checked
total(nil) := 0.
total(t(L,X,R)) := total(L) + X + total(R).
:- pred pick(?X, @Y) => {atm, colour} * term. %~ success checked
pick(red, _).
:- pred greet(S) => string(S). %~ success checked
greet("hi " || "there").

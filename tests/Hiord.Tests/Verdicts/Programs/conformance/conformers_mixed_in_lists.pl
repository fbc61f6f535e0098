% The project's conformers join those of a caller in list predicates and in findall/3, and the property is kept.
:- module(mixed, [last_step/2, turned/2, gathered/2, run/3, spoilt/2]).
/*@ step := { :- pred _(X,Y) : int(X) => int(Y). }. */
/*@ :- pred inc(X,Y) : int(X) => int(Y). */ %~ calls checked
inc(X, Y) :- Y is X + 1.
/*@ :- pred add(N,X,Y) : (int(N), int(X)) => int(Y). */ %~ calls checked
add(N, X, Y) :- Y is X + N.
/*@ :- pred name_of(X,Y) : int(X) => atm(Y). */
name_of(_, many).
/*@ :- pred last_step(Fs,Gs) : (list(step,Fs), var(Gs)) => list(step,Gs). */ %~ success checked
last_step(Fs, Gs) :- append(Fs, [inc, add(2)], Gs).
/*@ :- pred turned(Fs,Gs) : (list(step,Fs), var(Gs)) => list(step,Gs). */ %~ success checked
turned(Fs, Gs) :- reverse([inc|Fs], Gs).
/*@ :- pred gathered(Fs,Gs) : (list(step,Fs), var(Gs)) => list(step,Gs). */ %~ success checked
gathered(Fs, Gs) :- findall(G, ( member(G, Fs) ; G = inc ), Gs).
/*@ :- pred run(Fs,X,Y) : (list(step,Fs), int(X)) => int(Y). */ %~ success checked
run(Fs, X, Y) :- append(Fs, [inc], Gs), all(Gs, X, Y).
/*@ :- pred spoilt(Fs,Gs) : (list(step,Fs), var(Gs)) => list(step,Gs). */ %~ success false
spoilt(Fs, Gs) :- append(Fs, [inc, name_of], Gs).
all([], X, X).
all([F|Fs], X, Z) :- call(F, X, Y), all(Fs, Y, Z).

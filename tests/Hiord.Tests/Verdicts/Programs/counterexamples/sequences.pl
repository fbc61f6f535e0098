% Faults that need the database to be changed first.
:- module(sequences, [withdraw/1, balance/1, start/0, state/1, unlock/0, store/1, stored/1, tick/0, ticks/1]).
:- dynamic funds/1, phase/1, unlocked/0, item/1, count/1.

funds(100).
phase(idle).
count(0).

/*@ :- pred withdraw(N) : positive_integer(N). */
withdraw(N) :- retract(funds(B)), C is B - N, assertz(funds(C)).

/*@ :- pred balance(B) => nnegint(B). */ %~ success false; counterexample
balance(B) :- funds(B).

start :- retractall(phase(_)), assertz(phase(bussy)).

/*@ :- pred state(S) => member(S,[idle,busy]). */ %~ success false; counterexample
state(S) :- phase(S).

unlock :- assertz(unlocked).

/*@ :- pred store(X) : int(X). */
store(X) :- unlocked, assertz(item(X)).

/*@ :- pred stored(X) => nnegint(X). */ %~ success false; counterexample
stored(X) :- item(X).

% Only a third call would show this one.
tick :- retract(count(N)), M is N + 1, assertz(count(M)).

/*@ :- pred ticks(N) => between(0,2,N). */ %~ success false (today check)
ticks(N) :- count(N).

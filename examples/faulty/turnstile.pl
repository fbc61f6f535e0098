% A state machine with a planted fault: one transition leads to a state that does not exist.
:- module(turnstile, [after/2], [assertions, regtypes, fsyntax, hiord]).

:- regtype state/1.
state := locked | unlocked.
:- regtype event/1.
event := coin | push.

transition := { :- pred _(S,E,Next) : (state(S), event(E)) => state(Next). }.

:- pred replay(Step,Events,S,Last) : (transition(Step), list(event,Events), state(S)) => state(Last).
replay(_, [], S, S).
replay(Step, [E|Events], S, Last) :-
    Step(S, E, Next),
    replay(Step, Events, Next, Last).

:- pred turn(S,E,Next) : (state(S), event(E)) => state(Next).
turn(locked, coin, unlocked).
turn(locked, push, locked).
turn(unlocked, coin, unlocked).
turn(unlocked, push, closed).

:- pred after(Events,S) : list(event,Events) => state(S).
after(Events, S) :- replay(turn, Events, locked, S).

% A goal that freeze/2 or when/2 holds is reported at itself.
:- module(delayed_goal_is_a_site, [next/2, later/1, safe/2, idle/1]).

/*@ :- pred next(X,Y) : (int(X), var(Y)). */
next(X, Y) :-
    freeze(X,
           Y is _ + 1). %~ site false; counterexample

/*@ :- pred use(N) : int(N). */ %~ calls false
use(_).

later(X) :-
    when(nonvar(X),
         use(a)). %~ site false

/*@ :- pred safe(X,N) : int(N). */
safe(X, N) :-
    freeze(X,
           use(N)). %~ site checked

% The goal that would break inc/2 waits for ever.
idle(Y) :- inc(1, Y), freeze(_, inc(a, _)).

inc(X, Y) :- Y is X + 1. %~ site check

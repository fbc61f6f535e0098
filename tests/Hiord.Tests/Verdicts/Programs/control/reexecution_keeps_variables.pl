% Running an earlier goal again must see the terms that it ran on, even where no later goal mentions them.
:- module(reexecution_keeps_variables, [doubled/2]).

walk([], S, S).
walk([X|T], S, N) :- walk(T, S, M), M = [X,2|N].

/*@ :- pred doubled(A,B) : (list(A), var(B)) => atm(B). */ %~ success false
doubled(T, S) :- walk(T, S, E), E = [].

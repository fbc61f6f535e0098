% The goal wakes after catch/3 has exited, so nothing takes its error.
:- module(delayed_goal_outlives_its_catch, [go/0]).

go :-
    catch(freeze(X,
                 _ is X + 1), _, true), %~ site false; counterexample
    X = a.

% A full stop in place of a comma turns the rule's last goal into a fact that nothing calls.
%~ quiet
:- module(stray_full_stop, [pair//2, couple//2]).

token(T) --> [T].

pair(First, end) -->
    token(First).
    token(end).                                 %~ flagged

couple(First, Second) -->
    token(First),
    token(Second).

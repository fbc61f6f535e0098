% Backtracking undoes what findall/3 and a failed condition have bound.
%~ quiet
:- module(undone_bindings, [lost/2, taken/2, report/1]).

lost(Xs, Y) :- findall(X, member(X, Xs), [_|_]), print(X-Y).            %~ finding undone-binding
taken(Xs, Y) :- findall(X, member(X, Xs), All), All = [X|Y].

report(Goal) :-
    catch(Goal, E, ( E = error(Why, _) -> print(Why) ; print(Why) )).   %~ finding undone-binding

% A hook that cannot be run hides the goal that it may take, and nothing beside it.
:- module(unknown_goal, [home/1, misspelt/1, sum/1, plain/1]).
goal_expansion(from_env(Name, V), V = Text) :- getenv(Name, Text). %~ finding blind-spot
/*@ :- success home(H) => atom(H). */ %~ success check
home(H) :- from_env('HOME', H).
misspelt(N) :- from_env('HOME', H), atom_lenght(H, N). %~ finding undefined-predicate
sum(N) :- from_env('HOME', _), N is one + 1. %~ site false
/*@ :- success plain(N) => int(N). */ %~ success checked
plain(1).

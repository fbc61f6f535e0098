% Names from other platforms and later versions, and a library's private predicate, are not undefined.
:- module(other_builds, [branch/1, ask/1, has/2, misspelt/1]).
:- use_module(library(git)).

branch(Name) :- git_current_branch(Name, []).
ask(Value) :- open_dde_conversation(sheet, prices, Handle), dde_request(Handle, total, Value).
has(X, [First|Rest]) :- lists:member_(Rest, X, First).
misspelt(Name) :- git_curent_branch(Name, []).      %~ finding undefined-predicate

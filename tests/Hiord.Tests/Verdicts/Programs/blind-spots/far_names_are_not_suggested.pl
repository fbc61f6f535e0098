:- module(far_names_are_not_suggested, [report/1, size/2]).

report(Code) :- message(Code).   %~ finding undefined-predicate; says define it, import it
size(List, N) :- lenght(List, N).   %~ finding undefined-predicate; says did you mean length/2

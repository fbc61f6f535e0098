% Where only a PlDoc line allows the query that breaks `:- det`, and the project has callers of its own, the line is blamed.
:- module(main, [main/0]). %~ quiet
:- use_module(colours).

main :- warm(red), cold(blue).

% What the first file exports is imported into user, which other modules search before the autoloader.
:- module(main, [last/2, final/1]).
:- use_module(b).
last(_, none).

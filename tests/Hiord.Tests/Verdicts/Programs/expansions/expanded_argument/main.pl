% A goal expansion in user rewrites the argument of a call, so the callee never gets it as it was written. %~ quiet
:- use_module(shorthand).
:- use_module(labels).
main :- title(T), writeln(T).

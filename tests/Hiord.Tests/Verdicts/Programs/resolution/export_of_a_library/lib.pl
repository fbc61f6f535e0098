% A module that imports this library leaves limit/1 out of `user`, so the worker must import it.
:- module(lib, [limit/1, work/1]).
:- use_module(worker).
limit(3).

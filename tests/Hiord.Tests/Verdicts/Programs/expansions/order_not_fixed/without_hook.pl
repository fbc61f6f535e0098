:- module(without_hook, []).
:- use_module(conf).

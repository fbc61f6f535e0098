% One program loads conf.pl after the hook, and another loads it alone.
:- module(with_hook, []).
:- use_module(hook).
:- use_module(conf).

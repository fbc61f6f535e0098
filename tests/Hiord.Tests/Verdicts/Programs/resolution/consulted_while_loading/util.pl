:- module(util, []).
:- [main].

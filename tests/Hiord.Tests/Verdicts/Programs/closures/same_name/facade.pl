:- module(facade, []).
:- reexport(provider).

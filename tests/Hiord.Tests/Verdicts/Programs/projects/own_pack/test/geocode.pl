:- module(geocode, [locate/1]).
locate(here).

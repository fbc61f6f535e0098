% A setting has its declared type, unless the program gives it a new default, which is not checked.
:- module(typed_settings, [port/1, mode/1, limit/1, relax/0]).
:- use_module(library(settings)).

:- setting(port, between(1, 65535), 80, "Port").
:- setting(mode, oneof([fast, safe]), safe, "Mode").
:- setting(limit, integer, 10, "Limit").

/*@ :- pred port(P) => int(P). */ %~ success checked
port(P) :- setting(port, P).

/*@ :- pred mode(M) => int(M). */ %~ success false
mode(M) :- setting(mode, M).

/*@ :- pred limit(L) => int(L). */ %~ success check
limit(L) :- setting(limit, L).

relax :- set_setting_default(limit, none).

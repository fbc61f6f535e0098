% A clause that may cut keeps the next one from being certain, and so does a hook that a goal may assert.
:- module(maybe_cut_off, [port/1, size/1, install/0]).
term_expansion(port(_), _) :- getenv('KEEP', _), !, fail.
term_expansion(port(_), port(80)).
/*@ :- success port(P) => int(P). */ %~ success check
port(http).
install :- assertz(user:term_expansion(size(_), size(large))).
:- install.
/*@ :- success size(S) => int(S). */ %~ success false (today check)
size(1).

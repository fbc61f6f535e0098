:- module(hook, []).
user:term_expansion(port(_), port(80)).
user:term_expansion(size(_), size(large)).

:- module(reg,[register/1,fire/0]).
:- dynamic cb/1.
%! register(+Goal:callable) is det.
register(G) :- assertz(cb(G)).
fire :- forall(cb(G), call(G, oops)).

:- module(app, [go/0, tint/0]).
:- use_module(types).
go :- forall(color(C), paint(C)).   %~ site check
tint :- shade(1).

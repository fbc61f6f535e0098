:- module(mid,[subscribe/1]).
:- use_module(reg).
:- meta_predicate subscribe(1).
subscribe(G) :- register(G).

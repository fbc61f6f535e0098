:- module(app, [run/2]). %~ quiet
:- use_module(model(item)).
:- use_module(view(item)).
/*@ :- success run(A, B) => (int(A), atm(B)). */ %~ success checked
run(A, B) :- stock(A), label(B).

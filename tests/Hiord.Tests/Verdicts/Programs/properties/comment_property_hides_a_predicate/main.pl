% The running program does not see a property in a comment: color/1 and shade/1 in app.pl are the predicates of data.pl.
:- ensure_loaded(data).
:- use_module(app).
main :- go, tint.

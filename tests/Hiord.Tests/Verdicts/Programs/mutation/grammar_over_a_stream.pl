% phrase_from_stream/2 delays its reading and not its grammar, so no unification elsewhere updates a term.
:- module(grammar_over_a_stream, [parse/2, kept/1, lost/2]).
:- use_module(library(pure_input)).
parse(In, S) :- phrase_from_stream(mark(S), In).
mark(S) --> { setarg(1, S, done) }, rest.
rest(_, []).
/*@ :- success kept(L) => list(int, L). */ %~ success checked
kept(L) :- L = [1, 2], same(L, _).
same(X, X).
/*@ :- success lost(_, R) => int(R). */ %~ success false (today check)
lost(In, R) :- S = s(0), parse(In, S), S = s(R).

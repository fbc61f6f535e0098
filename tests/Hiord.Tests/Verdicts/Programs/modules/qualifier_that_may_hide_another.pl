% A term under a module's name may bear another, and a meta-predicate then gets that one.
:- module(a, [given/2, chosen/2]).
:- meta_predicate module_of(:, -).
module_of(M:_, M).
/*@ :- regtype outer/1. outer(a). outer(x). */
/*@ :- pred given(G,M) : var(M) => outer(M). */ %~ success false (today check)
given(G, M) :- module_of(a:G, M).
/*@ :- pred chosen(K,M) : (nnegint(K), var(M)) => outer(M). */ %~ success false (today check)
chosen(K, M) :- nth0(K, [foo, x:b:g], G), module_of(G, M).

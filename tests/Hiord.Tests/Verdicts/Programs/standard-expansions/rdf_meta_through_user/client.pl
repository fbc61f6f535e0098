:- module(client, [iri/1, pair/1, other/1]).

/*@ :- pred iri(X) => atm(X). */ %~ success check
iri(X) :- same(rdf:type, X).

/*@ :- pred pair(X) => struct(X). */ %~ success check
pair(X) :- same(rdf:type, X).

/*@ :- pred other(X) => atm(X). */ %~ success false
other(X) :- plain(rdf:type, X).

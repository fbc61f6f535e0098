% Prefixed names are atoms where rdf_meta says so, and nowhere else.
:- module(main, [iri/1, far/1, plain/1, known/0, misspelt/1]). %~ quiet
:- use_module(vocabulary).

/*@ :- pred iri(X) => atm(X). */ %~ success checked
iri(X) :- same(ex:thing, X).

% Some other file may have registered this prefix.
/*@ :- pred far(X) => atm(X). */ %~ success checked
far(X) :- same(elsewhere:thing, X).

/*@ :- pred plain(X) => atm(X). */ %~ success false
plain(X) :- Name = ex:thing, same(Name, X).

known :- kind([ex:thing|_]).

misspelt(X) :- same(ex:thing, X), wrte(X). %~ finding undefined-predicate

% PlDoc mode lines with types are read as assertions.
:- module(pldoc_modes, [total/2, title/2, wrong/1]).

%!  total(+Xs:list(integer), -Sum:integer) is det. %~ calls false; success checked
total(Xs, Sum) :- foldl([X,S0,S]>>(S is S0 + X), Xs, 0, Sum).

%!  title(+Name:atom, -Title:atom) is det. %~ success false
title(Name, Title) :- atom_string(Name, Title).

wrong(Sum) :- total([a], Sum). %~ site false

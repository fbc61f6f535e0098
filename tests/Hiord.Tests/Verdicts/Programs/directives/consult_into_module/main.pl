% The file is loaded into another module than the one that writes the goal.
:- use_module(db).
:- db:consult('rates.data').

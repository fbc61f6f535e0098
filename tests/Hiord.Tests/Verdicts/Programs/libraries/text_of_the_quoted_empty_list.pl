% The atom '[]' is spelt with two characters, so no run refutes this.
:- module(quoted, [size/1]).
/*@ :- pred size(N) : var(N) => between(2,2,N). */ %~ success checked (today check)
size(N) :- atom_length('[]', N).

% A name that the program builds may be any predicate that fits what is known of it.
:- module(built_name, [run/2, label/2]).
run(Command, Argument) :- name_of(Command, Name), call(Name, Argument), other(1).
name_of(Command, Name) :- atom_concat(cmd_, Command, Name).
label(Key, Label) :- atom_string(Label, Key).
/*@ :- calls cmd_add(X) : int(X). */ %~ calls false (today check)
cmd_add(X) :- write(X).
/*@ :- calls other(X) : int(X). */ %~ calls checked
other(_).

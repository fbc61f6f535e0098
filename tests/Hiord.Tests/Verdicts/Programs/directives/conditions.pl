% A condition is run, and is an entry.
:- module(main, [mode/1, speed/1, width/1]).
/*@ :- calls has_version(V) : int(V). */ %~ calls false
has_version(V) :- print(called(V)), nl.
:- if(has_version('9.2')). %~ site false
modern.
:- endif.
feature(unicode).
recent :- current_prolog_flag(version, V), V >= 80000.
/*@ :- success mode(M) => int(M). */ %~ success checked
:- if(feature(ascii)).
mode(narrow).
:- elif((recent, feature(unicode))).
mode(16).
:- else.
mode(other).
:- endif.
/*@ :- success speed(S) => int(S). */ %~ success check
:- if(getenv('FAST', _)).
speed(high).
:- else.
speed(1).
:- endif.
/*@ :- success width(W) => int(W). */ %~ success checked
:- if((getenv('WIDE', _), feature(ascii))).
width(wide).
:- endif.
width(80).

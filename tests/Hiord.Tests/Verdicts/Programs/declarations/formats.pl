% Formats outside format/2,3: wrappers, message rules, and the goals of ~@.
%~ quiet
:- module(formats, [doors/2, show/1]).
:- multifile prolog:message//1.

say(Format, Values) :- format(user_output, Format, Values).
shout(Level, Format, Values) :- Level > 0, say(Format, Values).
plain(Format) :- say(Format, []).
stamped(Format, Values) :- atom_concat('~w: ', Format, Whole), format(Whole, [now|Values]).

doors(Door, Time) :-
    say('~w opened~n', [Door, Time]),                       %~ finding format-mismatch
    say('~w closed at ~w~n', [Door, Time]),
    shout(1, '~w and ~w', [Door]),                          %~ finding format-mismatch
    plain('~w'),                                            %~ finding format-mismatch
    plain('done~n'),
    stamped('~w', [Door]),
    ansi_format([bold], '~w', [Door, Time]),                %~ finding format-mismatch
    ansi_format([bold], '~w', [Door]),
    print_message(warning, format('~w', [])).               %~ finding format-mismatch

put_item(X) :- write(X).
show(X) :-
    format('item ~@~n', [put_item(X)]),
    format('item ~@~n', [put_itme(X)]).                     %~ finding undefined-predicate

prolog:message(disk(Disk, Size)) -->
    [ 'Disk ~w has ~d blocks'-[Disk, Size], nl,
      'Disk ~w is full'-[Disk, Size],                       %~ finding format-mismatch
      ansi(bold, '~w', [])                                  %~ finding format-mismatch
    ],
    advice(Disk).

advice(Disk) --> ['Empty ~w', [Disk]].                      %~ finding format-mismatch; says join the format

token --> ['~'].

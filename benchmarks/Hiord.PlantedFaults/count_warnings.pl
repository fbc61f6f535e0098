% swipl count_warnings.pl LIST
% LIST names one file on each line. For each, prints how many warnings and errors loading it and check/0 give.
:- module(count_warnings, []).
:- use_module(library(check)).
:- use_module(library(readutil)).
:- initialization(main, main).

:- multifile user:message_hook/3.
user:message_hook(_, Kind, _) :-
    nb_current(counting, true),
    (   memberchk(Kind, [warning, error])
    ->  flag(warnings, Count, Count + 1)
    ;   true
    ).

main :-
    current_prolog_flag(argv, [List]),
    read_file_to_string(List, Text, [encoding(utf8)]),
    split_string(Text, "\n", "\r", Files),
    forall(( nth1(Index, Files, File), File \== "" ), count(Index, File)).

% Each file gets a module of its own and is unloaded afterwards, so that none sees what another left.
count(Index, File) :-
    atom_concat(subject_, Index, Module),
    flag(warnings, _, 0),
    nb_setval(counting, true),
    catch(load_files(Module:File, [module(Module), imports([])]), Error, print_message(error, Error)),
    check,
    nb_setval(counting, false),
    unload_file(File),
    flag(warnings, Count, Count),
    format("~Nwarnings ~d~n", [Count]).

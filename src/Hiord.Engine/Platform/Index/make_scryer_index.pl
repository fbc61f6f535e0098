% Writes the index of the dialect `scryer`: every name that Scryer Prolog or Trealla has. It reads their sources, and runs none of them.
%
%     swipl make_scryer_index.pl SCRYER_CHECKOUT TREALLA_CHECKOUT > scryer.tsv

:- use_module(library(dcg/basics)).
:- initialization(main, main).

:- dynamic
    library/2,              % Library, Module
    exported/2,             % Library, Name/Arity or op(Priority, Type, Name)
    meta/3,                 % Library, Name/Arity, Specifiers
    builtin/1,              % Name/Arity: Scryer has it in every module
    preloaded/2.            % Library, Name/Arity: Trealla has it without an import

main([Scryer, Trealla]) :-
    !,
    set_prolog_flag(iso, true),     % or else a /* inside a comment would open another
    read_scryer(Scryer),
    read_trealla(Trealla),
    set_prolog_flag(iso, false),
    writeln('# Written by make_scryer_index.pl. The format is in docs/contributing/libraries.md.'),
    findall(Indicator, system_predicate(Indicator), Indicators),
    write_library('$system', system, Indicators),
    setof(Name-Module, library(Name, Module), Libraries),
    forall(member(Name-Module, Libraries), ( findall(Export, exported(Name, Export), Exports), write_library(Name, Module, Exports) )).
main(_) :-
    format(user_error, 'usage: swipl make_scryer_index.pl SCRYER_CHECKOUT TREALLA_CHECKOUT > scryer.tsv~n', []),
    halt(2).

% Reading the two systems

read_scryer(Root) :-
    read_libraries(Root, 'src/lib'),
    forall(
        member(Library-Path, [loader-'src/loader.pl', '$atts'-'src/machine/attributed_variables.pl',
                              '$project_atts'-'src/machine/project_attributes.pl']),
        ( directory_file_path(Root, Path, File), read_library(Library, File) )),
    forall(( member(Library, [builtins, loader]), exported(Library, Indicator) ), note(builtin(Indicator))),
    forall(( file_line(Root, 'build/instructions_template.rs', Line), phrase(instruction(Indicator), Line, _) ),
           note(builtin(Indicator))),
    forall(( calls_with_arguments(Name), between(1, 10, Arity) ), note(builtin(Name/Arity))),
    % A goal expansion takes these in every module, once any has loaded library(atts).
    forall(member(Name, [get_atts, put_atts]), note(exported(atts, Name/3))).

% Scryer's table leaves the arity of these open.
calls_with_arguments(Name) :-
    member(Name, ['$call', '$fast_call', '$module_call', '$prepare_call_clause', '$call_with_inference_counting']).

read_trealla(Root) :-
    read_libraries(Root, library),
    forall(( member(Library, [error, gensym, lists]), trealla_file(Root, Library, File), file_export(File, Indicator) ),
           note(preloaded(Library, Indicator))),
    forall(( member(Library, [builtins, iso_ext]), trealla_file(Root, Library, File), file_term(File, Term) ), note_unscoped(Term)),
    forall(( file_line(Root, 'src/bif_*.c', Line), phrase(table_row(Indicator, Modes), Line) ),
           ( note(preloaded('$system', Indicator)), note_modes(Indicator, Modes) )).

trealla_file(Root, Library, File) :- format(atom(File), '~w/library/~w.pl', [Root, Library]).

read_libraries(Root, Folder) :-
    format(atom(Prefix), '~w/~w/', [Root, Folder]),
    findall(File, directory_member(Prefix, File, [recursive(true), extensions([pl])]), Files),
    msort(Files, Sorted),
    forall(( member(File, Sorted), atom_concat(Prefix, Path, File), file_name_extension(Library, _, Path) ), read_library(Library, File)).

read_library(Library, File) :-
    (   file_term(File, (:- module(Module, _)))
    ->  ( library(Library, _) -> true ; assertz(library(Library, Module)) ),
        forall(file_export(File, Export), note(exported(Library, Export))),
        forall(file_term(File, (:- meta_predicate(Heads))), note_meta(Library, Heads))
    ;   true
    ).

file_export(File, Export) :-
    once(file_term(File, (:- module(_, Exports)))),
    member(Written, Exports),
    (   Written = Name//Declared
    ->  Arity is Declared + 2,
        Export = Name/Arity
    ;   Export = Written
    ).

% A term that only the system's own operators make readable is passed over: it is a clause, and no declaration.
file_term(File, Term) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), findall(Read, stream_term(In, Read), Terms), close(In)),
    member(Term, Terms).

stream_term(In, Term) :-
    repeat,
    read_term(In, Term, [syntax_errors(quiet)]),
    ( Term == end_of_file -> !, fail ; true ).

file_line(Root, Pattern, Codes) :-
    directory_file_path(Root, Pattern, Full),
    expand_file_name(Full, Files),
    member(File, Files),
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", " \t\r", Lines),
    member(Line, Lines),
    string_codes(Line, Codes).

% In Scryer's table of instructions: props(Arity = "2", Name = "is")
instruction(Name/Arity) --> string(_), "Arity = \"", integer(Arity), "\", Name = ", quoted(Name), { prolog_name(Name/Arity) }.

% The table also names the instructions of the abstract machine, which no program can call.
prolog_name(Name/Arity) :- ( sub_atom(Name, 0, _, _, $) ; iso_meta(Name/Arity, _) ; Name/Arity == rational/1 ), !.

% In Trealla's tables: {"once", 1, bif_iso_once_1, ":callable", true, false, BLAH}. The second flag marks an arithmetic function.
table_row(Name/Arity, Modes) -->
    "{", quoted(Name), ",", blanks, integer(Arity), ",", string_without(`,`, _), ",", blanks,
    ( quoted(Modes) -> [] ; "NULL", { Modes = '' } ),
    ",", string_without(`,`, _), ",", blanks, "false", remainder(_).

quoted(Atom) --> "\"", quoted_codes(Codes), { atom_codes(Atom, Codes) }.
quoted_codes([]) --> "\"", !.
quoted_codes([Code|Codes]) --> ( "\\" -> [Code] ; [Code] ), quoted_codes(Codes).

note(Fact) :- ( call(Fact) -> true ; assertz(Fact) ).

% Trealla's built-ins in Prolog stand in no module. Their helpers end in `_`.
note_unscoped((:- meta_predicate(Heads))) :- !, note_meta('$system', Heads).
note_unscoped((:- _)) :- !.
note_unscoped(Clause) :-
    (   Clause = (Head --> _) -> More = 2
    ;   Clause = (Head :- _) -> More = 0
    ;   Head = Clause, More = 0
    ),
    functor(Head, Name, Written),
    Arity is Written + More,
    ( ( Name == (:) ; sub_atom(Name, _, _, 0, '_') ) -> true ; note(preloaded('$system', Name/Arity)) ).

note_meta(Library, Heads) :-
    forall(( ( is_list(Heads) -> List = Heads ; comma_list(Heads, List) ), member(Head, List), Head =.. [Name|Specifiers] ),
           ( length(Specifiers, Arity), maplist(letter, Specifiers, Letters), note_letters(Library, Name/Arity, Letters) )).

note_modes(Indicator, Modes) :-
    atomic_list_concat(Parts, ',', Modes),
    maplist([Mode, Letter]>>( Mode == ':callable' -> Letter = 0 ; Letter = ? ), Parts, Letters),
    ( Indicator = _/Arity, length(Letters, Arity) -> note_letters('$system', Indicator, Letters) ; true ).

note_letters(Library, Indicator, Letters) :-
    ( member(Letter, Letters), Letter \== ? -> atomic_list_concat(Letters, Text), assertz(meta(Library, Indicator, Text)) ; true ).

letter(Specifier, Letter) :-
    (   integer(Specifier), Specifier =< 9 -> Letter = Specifier
    ;   ( Specifier == (:) ; integer(Specifier) ) -> Letter = (:)
    ;   Letter = ?
    ).

% Writing

% What the engine implements, or describes beside the built-ins, wherever the systems keep it.
described_with_builtins(Indicator) :- builtin(Indicator) ; iso_meta(Indicator, _) ; preloaded('$system', Indicator).

system_predicate(Indicator) :- described_with_builtins(Indicator), \+ kept_in_library(_, Indicator), Indicator \== (:)/2.

iso_meta(Name/Arity, Meta) :- iso_rows(Rows), member(Name/Arity-Meta, Rows).

:- table iso_rows/1.
iso_rows(Rows) :-
    source_file(iso_rows(_), Here),
    file_directory_name(Here, Folder),
    findall(Name/Arity-Meta,
            (   file_line(Folder, 'iso.tsv', Line),
                atom_codes(Text, Line),
                atomic_list_concat([Name, Digits, b|Rest], '\t', Text),
                atom_number(Digits, Arity),
                atomic_list_concat(Rest, Meta)
            ),
            Rows).

write_library(Library, Module, Exports) :-
    format('~w\t~w~n', [Library, Module]),
    sort(Exports, Sorted),
    forall(member(Export, Sorted), write_export(Library, Export)).

write_export(_, op(Priority, Type, Name)) :- format('\t~w\top\t~w\t~w~n', [Name, Priority, Type]).
write_export(Library, Name/Arity) :-
    once(flags(Library, Name/Arity, Flags)),
    once(specifiers(Library, Name/Arity, Meta)),
    format(string(Row), '~w\t~w\t~w\t~w', [Name, Arity, Flags, Meta]),
    split_string(Row, "", "\t", [Trimmed]),
    format('\t~w~n', [Trimmed]).

% A name that only Trealla has without an import counts as autoloaded, since a program for Scryer may define it.
flags('$system', Indicator, b) :- builtin(Indicator) ; Indicator == (*->)/2.
flags('$system', _, as).
flags(Library, Indicator, a) :- kept_in_library(Library, Indicator).
flags(Library, Indicator, s) :- described_with_builtins(Indicator), \+ homonym(Library, Indicator).
flags(_, _, '').

kept_in_library(Library, Indicator) :- preloaded(Library, Indicator), Library \== '$system', \+ builtin(Indicator).
kept_in_library(atts, Indicator) :- member(Indicator, [get_atts/3, put_atts/3]).
kept_in_library(dcgs, Indicator) :- member(Indicator, [seq/3, seqq/3, (...)/2]).

% A library's predicate is the built-in of that name only in the libraries that Trealla has built in.
homonym(Library, _) :- \+ memberchk(Library, [between, builtins, cont, dcgs, format, iso_ext, lists, loader, terms]).

specifiers(_, Indicator, Meta) :- corrected(Indicator, Meta).
specifiers(Library, Indicator, Meta) :- ( Library == '$system' ; \+ homonym(Library, Indicator) ), iso_meta(Indicator, Meta).
specifiers(Library, Indicator, Meta) :- meta(Library, Indicator, Meta).
specifiers('$system', Indicator, Meta) :- meta(Library, Indicator, Meta), \+ homonym(Library, Indicator).
specifiers(Library, Indicator, Meta) :- \+ homonym(Library, Indicator), meta('$system', Indicator, Meta).
specifiers(_, _, '').

% Where a declaration is missing, or does not say how many arguments the closure is given.
corrected(Name/Arity, Meta) :-
    (   memberchk(Name, [call, call_task, '$call', '$fast_call', '$call_with_inference_counting'])
    ->  More is Arity - 1,
        format(atom(Meta), '~d~*c', [More, More, 0'?])
    ;   memberchk(Name, ['$module_call', '$prepare_call_clause', '$call_cleanup', '$call_check', '$register_cleanup', '$countall',
                         '$findnsols', '$install_scc_cleaner', http_server, aggregate, thread])
    ->  format(atom(Meta), '~*c', [Arity, 0':])
    ).
corrected(Indicator, Meta) :-
    memberchk(Indicator-Meta,
              [ include/3-'1??', exclude/3-'1??', findnsols/4-'??0?', offset/2-'?0', time/1-'0', with_output_to/2-'?0',
                phrase_from_file/2-'/?', phrase_from_file/3-'/??', phrase_from_stream/2-'/?',
                phrase_to_file/2-'/?', phrase_to_file/3-'/??', phrase_to_stream/2-'/?'
              ]).

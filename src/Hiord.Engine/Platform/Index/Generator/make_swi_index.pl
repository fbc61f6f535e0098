% Writes swi.tsv and swi_libraries.tsv into the current folder:
%
%     swipl Generator/make_swi_index.pl 9.0=/usr/bin/swipl 9.0=SOURCE_TREE 9.2=...
%
% Each argument names a release and a place to read it from: an installed program, or a source tree with its packages.
% Give releases from old to new, and an installation before its source. The format is in docs/contributing/libraries.md.

:- module(make_swi_index, []).
:- use_module(exports).
:- use_module(outline).
:- use_module(releases).
:- initialization(main, main).

:- dynamic release/1, exported/6.

% These rewrite the text that loads them, in ways that define predicates.
open_library(Library) :- memberchk(Library, ['cql/cql', pce]).

undeclared_meta(clause/3, ':??').
undeclared_meta(tabled_call/1, '0').
undeclared_meta(transaction/2, '0?').

main(Arguments) :-
    (   Arguments \== [], maplist(place, Arguments, Places)
    ->  true
    ;   format(user_error, "Each argument must be RELEASE=PATH, where PATH is a swipl program or a source tree.~n", []), halt(2)
    ),
    forall(member(Release-Place, Places), ( read_place(Release, Place), ( release(Release) -> true ; assertz(release(Release)) ) )),
    forall(( library_file(Release, Library, _), export(Release, Library, Indicator, Owner, Meta, Letters) ),
           assertz(exported(Library, Indicator, Release, Owner, Meta, Letters))),
    write_file('swi.tsv', write_system),
    write_file('swi_libraries.tsv', write_libraries).

place(Argument, Release-Place) :-
    atomic_list_concat([Release, Path], =, Argument),
    absolute_file_name(Path, Place),
    access_file(Place, exist).

write_file(File, Goal) :-
    setup_call_cleanup(open(File, write, Out, [encoding(utf8), newline(posix)]),
                       ( set_output(Out),
                         format("# Written by Generator/make_swi_index.pl. The format is in docs/contributing/libraries.md.~n"),
                         Goal ),
                       close(Out)).

each(Template, Goal) :- findall(Template, Goal, All), sort(All, Sorted), member(Template, Sorted).

write_fields(Fields) :-
    maplist([Field, Text]>>format(atom(Text), "~w", [Field]), Fields, Texts),
    atomic_list_concat(Texts, '\t', Line),
    ( sub_atom(Line, 0, _, _, '\t') -> write('\t') ; true ),
    split_string(Line, "", "\t", [Trimmed]),
    format("~s~n", [Trimmed]).

% The first and last release in which Goal holds. An end is left out where it is that of all releases.
span(Release, Goal, Text) :-
    findall(Release, release(Release), [Oldest|Later]),
    last([Oldest|Later], Newest),
    findall(Release, ( release(Release), \+ \+ Goal ), [First|Others]),
    last([First|Others], Last),
    ( First == Oldest -> From = '' ; From = First ),
    ( Last == Newest -> To = '' ; To = Last ),
    ( From-To == ''-'' -> Text = '' ; atomic_list_concat([From, To], -, Text) ).

write_row(Name/Arity, Letters, Meta, Owner, Span) :-
    sort(Letters, Sorted),
    atomic_list_concat(Sorted, Flags),
    write_fields(['', Name, Arity, Flags, Meta, Owner, Span]).

optional_letters(Item, Letters) :- ( optional(Item) -> Letters = [o] ; Letters = [] ).

% A predicate that has moved between the system and a library is listed where the oldest release has it.
home(Indicator, Home) :-
    release(Release),
    (   builtin(Release, Indicator, _, _), \+ ( optional(builtin(Indicator)), autoloads(Release, Indicator, _) )
    ->  Home = '$system'
    ;   autoloads(Release, Indicator, Home)
    ),
    !.

autoloads(Release, Indicator, Library) :-
    indexed(Release, Indicator, Base),
    ( Library = Base ; member(Folder, ['swi/', 'trace/']), atom_concat(Folder, Base, Library) ),
    exported(Library, Indicator, Release, _, _, _).

callable_in(Release, Indicator) :- ( builtin(Release, Indicator, _, _) ; autoloads(Release, Indicator, _) ).

builtin_facts(Indicator, Meta, Letters) :-
    ( builtin(_, Indicator, Meta, _), Meta \== '' -> true ; undeclared_meta(Indicator, Meta) -> true ; Meta = '' ),
    findall(Letter, ( builtin(_, Indicator, _, Some), member(Letter, Some) ), Letters).

write_system :-
    format("@swi_libraries.tsv~n$system\tsystem~n"),
    forall(( each(Indicator, builtin(_, Indicator, _, _)), home(Indicator, '$system') ),
           ( builtin_facts(Indicator, Meta, Letters), optional_letters(builtin(Indicator), More), append([b|More], Letters, All),
             span(Release, callable_in(Release, Indicator), Span), write_row(Indicator, All, Meta, '', Span) )),
    format("$hooks\tuser~n"),
    forall(each(Indicator, user_hook(_, Indicator, _)),
           ( findall(Letter, ( user_hook(_, Indicator, Some), member(Letter, Some) ), Letters),
             span(Release, user_hook(Release, Indicator, _), Span), write_row(Indicator, [a|Letters], '', '', Span) )),
    format("$prolog\tprolog\topen~n$autoload\t$autoload~n"),
    forall(( each(Indicator, indexed(_, Indicator, _)), home(Indicator, Library), Library \== '$system' ),
           ( owner(Library, Indicator, Owner), optional_letters(library(Library), Letters),
             span(Release, callable_in(Release, Indicator), Span), write_row(Indicator, [a|Letters], '', Owner, Span) )).

% The oldest release decides here too. Each step leads to a library that is no younger, so the steps end.
owner(Library, Indicator, Owner) :-
    once(( release(Release), exported(Library, Indicator, Release, Next, _, _) )),
    ( ( Next == Library ; Next == '$system' ) -> Owner = Library ; owner(Next, Indicator, Owner) ).

write_libraries :-
    format("$functions\t$none~n"),
    forall(each(Indicator, function(_, Indicator)),
           ( span(Release, function(Release, Indicator), Span), write_row(Indicator, [], '', '', Span) )),
    format("$flags\t$none~n"),
    forall(each(Name, any_flag(_, Name)),
           ( ( flag_name(_, Name), \+ optional(flag(Name)) -> Letters = [], Has = flag_name ; Letters = [o], Has = any_flag ),
             span(Release, call(Has, Release, Name), Span), write_row(Name/0, Letters, '', '', Span) )),
    forall(each(Library, library_file(_, Library, _)), write_library(Library)).

% The flag of a library exists once that is loaded.
any_flag(Release, Name) :- ( flag_name(Release, Name) ; library_file(Release, _, File), fact(File, flag(Name)) ).

write_library(Library) :-
    (   library_file(_, Library, File), fact(File, module(Module)), atom(Module)
    ->  ( open_library(Library) -> Open = [open] ; Open = [] )
    ;   Module = Library, Open = [open]
    ),
    ( optional(library(Library)) -> Words = [optional|Open] ; Words = Open ),
    atomic_list_concat(Words, ' ', Marks),
    span(Release, library_file(Release, Library, _), Span),
    write_fields([Library, Module, Marks, Span]),
    findall(Operator, exported_operator(_, Library, Operator), Operators),
    list_to_set(Operators, Distinct),
    forall(member(op(Priority, Type, Name), Distinct), write_fields(['', Name, op, Priority, Type])),
    forall(each(Indicator, exported(Library, Indicator, _, _, _, _)), write_export(Library, Indicator, Span)),
    forall(( each(Indicator, hook(Library, Indicator)), \+ exported(Library, Indicator, _, _, _, _) ), write_hook(Library, Indicator)).

hook(Library, Indicator) :- library_file(_, Library, File), fact(File, trait(Indicator, m)).

write_hook(Library, Indicator) :-
    findall(Letter, ( library_file(_, Library, File), fact(File, trait(Indicator, Letter)) ), Letters),
    write_row(Indicator, [h|Letters], '', '', '').

% A name that moves into the system stays callable by those who import the library.
write_export(Library, Indicator, LibrarySpan) :-
    span(Release, ( exported(Library, Indicator, Release, _, _, _)
                  ; library_file(Release, Library, _), builtin(Release, Indicator, _, _) ), Own),
    ( Own == LibrarySpan -> Span = '' ; Span = Own ),
    owner(Library, Indicator, Owner),
    (   once(exported(Owner, Indicator, _, First, _, _)), First == '$system', home(Indicator, '$system')
    ->  builtin_facts(Indicator, Meta, Letters),
        write_row(Indicator, [s|Letters], Meta, '', Span)
    ;   Owner == Library
    ->  ( exported(Library, Indicator, _, _, Meta, _), Meta \== '' -> true ; Meta = '' ),
        findall(Letter, ( exported(Library, Indicator, _, _, _, Some), member(Letter, Some) ), Letters),
        write_row(Indicator, Letters, Meta, '', Span)
    ;   write_row(Indicator, [], '', Owner, Span)
    ).

% Writes swi.tsv from the installed SWI-Prolog:  swipl make_swi_index.pl > swi.tsv
% Libraries are read and never loaded, since loading some of them starts threads or changes the system.

:- module(make_swi_index, []).
:- initialization(main, main).

:- dynamic library/2, exported/2, operator/2, reexported/3, meta/3, trait/3, autoloaded/2, defined/2.

main :-
    format("# Written by make_swi_index.pl. The format is in docs/contributing/libraries.md.~n"),
    write_running('$system', system, b),
    write_running('$hooks', user, a),
    read_autoload_indexes,
    forall(library_file(Library, File), read_library(Library, File)),
    forall(library(Library, Module), write_library(Library, Module)).

write_running(Library, Module, Flag) :-
    format("~w\t~w~n", [Library, Module]),
    setup_call_cleanup(set_prolog_flag(access_level, system),
                       findall(Name/Arity, running(Module, Name, Arity), Found),
                       set_prolog_flag(access_level, user)),
    sort(Found, Sorted),
    forall(member(Name/Arity, Sorted), write_running_predicate(Module, Name, Arity, Flag)).

running(Module, Name, Arity) :-
    '$c_current_predicate'(Name, Module:Head),
    functor(Head, Name, Arity),
    '$get_predicate_attribute'(Module:Head, defined, 1),
    (   Module == user
    ->  '$get_predicate_attribute'(user:Head, (multifile), 1)
    ;   true
    ).

write_running_predicate(Module, Name, Arity, Flag) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, meta_predicate(Spec))
    ->  meta_text(Spec, Meta)
    ;   undeclared_meta(Name/Arity, Meta)
    ->  true
    ;   Meta = ''
    ),
    findall(F, (member(P-F, [(dynamic)-d, (multifile)-m]), predicate_property(Module:Head, P)), Flags),
    write_predicate(Name/Arity, Meta, [Flag|Flags], '').

undeclared_meta(clause/3, ':??').
undeclared_meta(tabled_call/1, '0').
undeclared_meta(transaction/2, '0?').

library_root(Root) :-
    current_prolog_flag(home, Home),
    atom_concat(Home, '/library/', Root).

library_file(Library, File) :-
    library_root(Root),
    findall(F, directory_member(Root, F, [recursive(true), extensions([pl])]), Files),
    sort(Files, Sorted),
    member(File, Sorted),
    library_name(File, Library).

% The folder clp is itself on the library path.
library_name(File, Library) :-
    library_root(Root),
    atom_concat(Root, Relative, File),
    file_name_extension(Path, _, Relative),
    (   atom_concat('clp/', Short, Path)
    ->  Library = Short
    ;   Library = Path
    ).

read_autoload_indexes :-
    forall(( absolute_file_name(autoload('INDEX.pl'), Index, [access(read), solutions(all), file_errors(fail)]),
             read_file_to_terms(Index, Terms, []),
             member(index(Name, Arity, Module, _), Terms),
             \+ autoloaded(Name/Arity, _) ),
           assertz(autoloaded(Name/Arity, Module))).

read_library(Library, File) :-
    setup_call_cleanup(open(File, read, In, [encoding(iso_latin_1)]), read_directives(In, Library, File), close(In)).

read_directives(In, Library, File) :-
    atom_concat(syntax_of_, Library, Scratch),
    repeat,
    catch(read_term(In, Term, [module(Scratch), quasi_quotations(_)]), _, fail),
    (   Term == end_of_file
    ->  !
    ;   subsumes_term((:- _), Term)
    ->  Term = (:- Directive),
        catch(directive(Directive, Library, File, Scratch), _, true),
        fail
    ;   clause_indicator(Term, Indicator),
        \+ defined(Library, Indicator),
        assertz(defined(Library, Indicator)),
        fail
    ).

clause_indicator(Term, _) :- \+ callable(Term), !, fail.
clause_indicator((Head :- _), Indicator) :- !, clause_indicator(Head, Indicator).
clause_indicator((Head => _), Indicator) :- !, clause_indicator(Head, Indicator).
clause_indicator((Head, _), Indicator) :- !, clause_indicator(Head, Indicator).
clause_indicator((Head --> _), Name/Arity) :- !, clause_indicator(Head, Name/Short), Arity is Short + 2.
clause_indicator(Head, Name/Arity) :- functor(Head, Name, Arity, _).

directive(module(Module, Exports), Library, _, Scratch) :-
    assertz(library(Library, Module)),
    forall(member(Export, Exports), add_export(Export, Library, Scratch)).
directive(export(Exports), Library, _, Scratch) :-
    forall(item(Exports, Export), add_export(Export, Library, Scratch)).
directive(op(Priority, Type, Names), _, _, Scratch) :-
    op(Priority, Type, Scratch:Names).
directive(meta_predicate(Specs), Library, _, _) :-
    forall(( item(Specs, Spec), Spec \= _:_, functor(Spec, Name, Arity), meta_text(Spec, Meta) ),
           assertz(meta(Library, Name/Arity, Meta))).
directive(module_transparent(Specs), Library, _, _) :-
    forall(( item(Specs, Spec), indicator(Spec, Name/Arity), format(atom(Meta), "~*c", [Arity, 0':]) ),
           assertz(meta(Library, Name/Arity, Meta))).
directive(dynamic(Specs), Library, _, _) :- add_traits(Specs, Library, d).
directive(thread_local(Specs), Library, _, _) :- add_traits(Specs, Library, d).
directive(multifile(Specs), Library, _, _) :- add_traits(Specs, Library, m).
directive(reexport(Specs), Library, File, _) :-
    forall(( item(Specs, Spec), resolve(Spec, File, From) ), assertz(reexported(Library, From, except([])))).
directive(reexport(Spec, Which), Library, File, _) :-
    resolve(Spec, File, From),
    assertz(reexported(Library, From, Which)).
directive(Load, Library, File, _) :-
    compound(Load),
    Load =.. [How, Specs|_],
    memberchk(How, [use_module, autoload, ensure_loaded]),
    forall(( item(Specs, Spec), resolve(Spec, File, From) ), assertz(trait(Library, From, imports))).

resolve(Spec, File, Library) :-
    absolute_file_name(Spec, Path, [extensions([pl]), access(read), relative_to(File), file_errors(fail)]),
    library_name(Path, Library).

add_export(op(Priority, Type, Names), Library, Scratch) :-
    !,
    forall(item(Names, Name),
           ( assertz(operator(Library, op(Priority, Type, Name))), catch(op(Priority, Type, Scratch:Name), _, true) )).
add_export(Spec, Library, _) :-
    forall(indicator(Spec, Indicator), assertz(exported(Library, Indicator))).

add_traits(Specs, Library, Flag) :-
    forall(( item(Specs, Spec), indicator(Spec, Indicator) ), assertz(trait(Library, Indicator, Flag))).

item(Items, _) :- var(Items), !, fail.
item((A, B), Item) :- !, ( item(A, Item) ; item(B, Item) ).
item([A|B], Item) :- !, member(Each, [A|B]), item(Each, Item).
item(Item, Item).

indicator(Name/Arity, Name/Arity) :- atom(Name), integer(Arity).
indicator(Name//Short, Name/Arity) :- atom(Name), integer(Short), Arity is Short + 2.

meta_text(Spec, Text) :-
    Spec =.. [_|Arguments],
    maplist(meta_character, Arguments, Characters),
    (   maplist(==(?), Characters)
    ->  Text = ''
    ;   atomic_list_concat(Characters, Text)
    ).

meta_character(Argument, Argument) :- ( integer(Argument) ; Argument == (^) ; Argument == (:) ), !.
meta_character(Argument, /) :- Argument == (//), !.
meta_character(_, ?).

% export(Library, Indicator, Owner, Original): Library exports, as Indicator, the predicate Original of Owner.
% A library owns what it passes on from a private folder of its own name.
export(Library, Indicator, Owner, Indicator) :-
    exported(Library, Indicator),
    (   defined(Library, Indicator)
    ->  Owner = Library
    ;   trait(Library, From, imports), exported(From, Indicator), atom_concat(Library, /, Folder), sub_atom(From, 0, _, _, Folder)
    ->  Owner = Library
    ;   trait(Library, From, imports), exported(From, Indicator), defined(From, Indicator)
    ->  Owner = From
    ;   autoloaded(Indicator, Module), library(From, Module), exported(From, Indicator), defined(From, Indicator)
    ->  Owner = From
    ;   Owner = Library
    ).
export(Library, Indicator, Owner, Original) :-
    reexported(Library, From, Which),
    export(From, There, Owner, Original),
    passes(Which, There, Indicator).

passes(except(List), There, Here) :-
    !,
    (   member(Spec as _, List), indicator(Spec, There)
    ->  passes(List, There, Here)
    ;   \+ ( member(Spec, List), indicator(Spec, There) ),
        Here = There
    ).
passes(List, Name/Arity, Here) :-
    member(Item, List),
    (   Item = (Spec as New)
    ->  indicator(Spec, Name/Arity), Here = New/Arity
    ;   indicator(Item, Name/Arity), Here = Name/Arity
    ).

exported_operator(Library, Operator) :-
    operator(Library, Operator).
exported_operator(Library, Operator) :-
    reexported(Library, From, Which),
    exported_operator(From, Operator),
    (   Which = except(List)
    ->  \+ memberchk(Operator, List)
    ;   \+ \+ memberchk(Operator, Which)
    ).

write_library(Library, Module) :-
    format("~w\t~w~n", [Library, Module]),
    forall(exported_operator(Library, op(Priority, Type, Name)), format("\t~w\top\t~w\t~w~n", [Name, Priority, Type])),
    findall(Indicator-(Owner:Original), export(Library, Indicator, Owner, Original), Exports),
    sort(1, @<, Exports, Sorted),
    forall(member(Indicator-(Owner:Original), Sorted), write_export(Library, Module, Indicator, Owner, Original)).

write_export(_, _, Name/Arity, Owner, Name/Arity) :-
    \+ defined(Owner, Name/Arity),
    running(system, Name, Arity),
    !,
    write_running_predicate(system, Name, Arity, s).
write_export(Library, Module, Indicator, Owner, Original) :-
    (   meta(Owner, Original, Meta)
    ->  true
    ;   trait(Owner, From, imports), exported(From, Original), meta(From, Original, Meta)
    ->  true
    ;   Meta = ''
    ),
    findall(Flag, ( autoloaded(Indicator, Module), Flag = a ; trait(Owner, Original, Flag) ), Found),
    sort(Found, Flags),
    (   Owner \== Library, Original == Indicator
    ->  write_predicate(Indicator, Meta, Flags, Owner)
    ;   write_predicate(Indicator, Meta, Flags, '')
    ).

write_predicate(Name/Arity, Meta, Flags, Owner) :-
    atomic_list_concat(Flags, Letters),
    format(string(Fields), "~w\t~w\t~w\t~w\t~w", [Name, Arity, Letters, Meta, Owner]),
    split_string(Fields, "", "\t", [Trimmed]),
    format("\t~s~n", [Trimmed]).

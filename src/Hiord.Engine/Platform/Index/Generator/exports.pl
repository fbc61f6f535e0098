% What a library of one release exports, with its re-exports followed.

:- module(exports, [export/6, exported_operator/3]).
:- use_module(outline).
:- use_module(releases).

library_fact(Release, Library, Fact) :- library_file(Release, Library, File), fact(File, Fact).

resolve(Release, Library, Spec, From) :-
    (   Spec =.. [Alias, Inner]
    ->  format(atom(Rest), "~w", [Inner]),
        (   Alias == library -> Path = Rest
        ;   Alias == swi -> atom_concat('library/', Path, Rest)
        ;   atomic_list_concat([Alias, Rest], /, Path)
        )
    ;   format(atom(Rest), "~w", [Spec]),
        file_directory_name(Library, Folder),
        absolute_file_name(Rest, Rooted, [relative_to(/)]),
        ( atomic_list_concat([/, Folder, /, Rest], Joined), absolute_file_name(Joined, Full) ; Full = Rooted ),
        atom_concat(/, Path, Full)
    ),
    ( file_name_extension(Plain, pl, Path) -> true ; Plain = Path ),
    ( atom_concat('clp/', From, Plain) -> true ; From = Plain ),
    From \== Library,
    library_file(Release, From, _),
    !.

:- table imports/3.
imports(Release, Library, From) :-
    library_fact(Release, Library, import(Spec)),
    resolve(Release, Library, Spec, From).

defines(Release, Library, Indicator) :- library_fact(Release, Library, defines(Indicator)), !.

%!  export(+Release, +Library, -Indicator, -Owner, -Meta, -Letters) is nondet.
%   Owner is the library that defines the predicate under this name, or `$system`.
export(Release, Library, Indicator, Owner, Meta, Letters) :-
    origin(Release, Library, [], Indicator, Definer, Original),
    (   Original == Indicator, \+ defines(Release, Definer, Indicator), builtin(Release, Indicator, Meta, Letters)
    ->  Owner = '$system'
    ;   ( Original == Indicator -> Owner = Definer ; Owner = Library ),
        meta(Release, Definer, Original, Meta),
        findall(Letter, library_fact(Release, Definer, trait(Original, Letter)), Letters)
    ).

meta(Release, Library, Indicator, Meta) :-
    (   library_fact(Release, Library, meta(Indicator, Meta))
    ->  true
    ;   \+ defines(Release, Library, Indicator), imports(Release, Library, From), library_fact(Release, From, meta(Indicator, Meta))
    ->  true
    ;   Meta = ''
    ).

% A library owns what it passes on from a private folder of its own name.
origin(Release, Library, _, Indicator, Owner, Indicator) :-
    library_fact(Release, Library, export(Indicator)),
    (   defines(Release, Library, Indicator)
    ->  Owner = Library
    ;   imports(Release, Library, From), library_fact(Release, From, export(Indicator)),
        atom_concat(Library, /, Folder),
        ( sub_atom(From, 0, _, _, Folder) -> Owner = Library ; defines(Release, From, Indicator), Owner = From )
    ->  true
    ;   indexed(Release, Indicator, From), defines(Release, From, Indicator), \+ optional(library(From))
    ->  Owner = From
    ;   Owner = Library
    ).
origin(Release, Library, Seen, Indicator, Owner, Original) :-
    reexports(Release, Library, Seen, From, Which),
    origin(Release, From, [Library|Seen], There, Owner, Original),
    passes(Which, There, Indicator).

reexports(Release, Library, Seen, From, Which) :-
    library_fact(Release, Library, reexport(Spec, Which)),
    resolve(Release, Library, Spec, From),
    \+ memberchk(From, Seen).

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

exported_operator(Release, Library, Operator) :- exported_operator(Release, Library, [], Operator).

exported_operator(Release, Library, _, op(Priority, Type, Name)) :-
    library_fact(Release, Library, op(Priority, Type, Name)).
exported_operator(Release, Library, Seen, Operator) :-
    reexports(Release, Library, Seen, From, Which),
    exported_operator(Release, From, [Library|Seen], Operator),
    ( Which = except(List) -> \+ memberchk(Operator, List) ; \+ \+ memberchk(Operator, Which) ).

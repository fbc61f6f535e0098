% What a Prolog file declares and defines. Files are read and never loaded, since loading some starts threads or changes the system.

:- module(outline, [read_outline/1, fact/2, indicator/2, meta_text/2]).

%!  fact(?File, ?Fact)
%   Fact is module(Name), export(PI), op(P, T, Name), meta(PI, Text), trait(PI, Letter), hook(Module, PI), flag(Name),
%   import(Spec), reexport(Spec, Which), defines(PI) or defines(Module, PI).
:- dynamic stored/3.

fact(File, Fact) :-
    ( ground(File-Fact) -> term_hash(File-Fact, Hash) ; true ),
    stored(Hash, File, Fact).

read_outline(File) :-
    op(1150, fx, File:html_meta),
    read_outline(File, File).

read_outline(File, Into) :-
    setup_call_cleanup(open(File, read, In, [encoding(iso_latin_1)]), read_sentences(In, Into), close(In)).

read_sentences(In, File) :-
    repeat,
    catch(read_term(In, Term, [module(File), quasi_quotations(_)]), _, fail),
    (   Term == end_of_file
    ->  !
    ;   catch(sentence(Term, File, Fact), _, fail),
        \+ fact(File, Fact),
        term_hash(File-Fact, Hash),
        assertz(stored(Hash, File, Fact)),
        fail
    ).

sentence(Term, _, _) :- var(Term), !, fail.
sentence((:- Goals), File, Fact) :- !, item(Goals, Goal), directive(Goal, File, Fact).
sentence(Clause, _, Fact) :-
    head(Clause, Indicator),
    ( Indicator = Module:Plain -> Fact = defines(Module, Plain) ; Fact = defines(Indicator) ).

head(Term, _) :- \+ callable(Term), !, fail.
head((Head :- _), Indicator) :- !, head(Head, Indicator).
head((Head => _), Indicator) :- !, head(Head, Indicator).
head((Head, _), Indicator) :- !, head(Head, Indicator).
head(Module:Head, Module:Indicator) :- !, atom(Module), head(Head, Indicator), Indicator = _/_.
head((Head --> _), Name/Arity) :- !, head(Head, Name/Short), Arity is Short + 2.
head(Head, Name/Arity) :- functor(Head, Name, Arity, _).

directive(module(Module, _), _, module(Module)).
directive(module(_, Exports), File, Fact) :- directive(export(Exports), File, Fact).
directive(export(Exports), File, Fact) :- item(Exports, Export), exported(Export, File, Fact).
directive(op(Priority, Type, Names), File, _) :- op(Priority, Type, File:Names), fail.
directive(include(Name), File, _) :-
    absolute_file_name(Name, Path, [extensions([pl, '']), access(read), relative_to(File), file_errors(fail)]),
    atom(Name),
    read_outline(Path, File),
    fail.
directive(meta_predicate(Specs), _, meta(Name/Arity, Text)) :-
    item(Specs, Qualified), strip_system(Qualified, Spec), functor(Spec, Name, Arity), meta_text(Spec, Text).
directive(html_meta(Specs), _, meta(Name/Arity, Text)) :-
    item(Specs, Spec), Spec =.. [Name|Written], length(Written, Arity),
    maplist([Argument, Meta]>>( Argument == html -> Meta = (:) ; Meta = Argument ), Written, Arguments),
    Declared =.. [Name|Arguments], meta_text(Declared, Text).
directive(module_transparent(Specs), _, meta(Name/Arity, Text)) :-
    item(Specs, Spec), indicator(Spec, Name/Arity), format(atom(Text), "~*c", [Arity, 0':]).
directive(dynamic(Specs), _, trait(Indicator, d)) :- item(Specs, Spec), indicator(Spec, Indicator).
directive(thread_local(Specs), File, Fact) :- directive(dynamic(Specs), File, Fact).
directive(multifile(Specs), _, Fact) :-
    item(Specs, Spec),
    (   qualified_indicator(Spec, Module, Indicator)
    ->  Fact = hook(Module, Indicator)
    ;   indicator(Spec, Indicator), Fact = trait(Indicator, m)
    ).
directive(create_prolog_flag(Name, _, _), _, flag(Name)) :- atom(Name).
directive(reexport(Specs), _, reexport(Spec, except([]))) :- item(Specs, Spec).
directive(reexport(Spec, Which), _, reexport(Spec, Which)).
directive(Load, _, import(Spec)) :-
    compound(Load),
    Load =.. [How, Specs|_],
    memberchk(How, [use_module, autoload, ensure_loaded, load_files]),
    item(Specs, Spec).

strip_system(Qualified, Spec) :- ( Qualified = Module:Spec -> Module == system ; Spec = Qualified ).

exported(op(Priority, Type, Names), File, op(Priority, Type, Name)) :-
    !,
    item(Names, Name),
    catch(op(Priority, Type, File:Name), _, true).
exported(Spec, _, export(Indicator)) :- indicator(Spec, Indicator).

item(Items, _) :- var(Items), !, fail.
item((A, B), Item) :- !, ( item(A, Item) ; item(B, Item) ).
item([A|B], Item) :- !, member(Each, [A|B]), item(Each, Item).
item(Items as _, Item) :- !, item(Items, Item).
item(Item, Item).

indicator(Name/Arity, Name/Arity) :- atom(Name), integer(Arity).
indicator(Name//Short, Name/Arity) :- atom(Name), integer(Short), Arity is Short + 2.

% Which of `:` and `/` binds tighter has changed between versions.
qualified_indicator(Module:Spec, Module, Indicator) :- atom(Module), indicator(Spec, Indicator).
qualified_indicator((Module:Name)/Arity, Module, Indicator) :- qualified_indicator(Module:(Name/Arity), Module, Indicator).
qualified_indicator((Module:Name)//Arity, Module, Indicator) :- qualified_indicator(Module:(Name//Arity), Module, Indicator).

meta_text(Spec, Text) :-
    Spec =.. [_|Arguments],
    maplist(meta_character, Arguments, Characters),
    ( maplist(==(?), Characters) -> Text = '' ; atomic_list_concat(Characters, Text) ).

meta_character(Argument, Argument) :- ( integer(Argument) ; Argument == (^) ; Argument == (:) ), !.
meta_character(Argument, /) :- Argument == (//), !.
meta_character(_, ?).

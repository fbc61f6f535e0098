% Writes swi_derived.effects from the libraries of some SWI-Prolog installations, by default the running one:
%     swipl derive_swi_effects.pl -- [LIBRARY_FOLDER...] > swi_derived.effects
% A predicate gets the effects of all that its clauses can reach, in any of the installations. The search stops at the rows of
% shared.effects and swi.effects. Libraries are read and never loaded, since loading some of them starts threads. CHR is left out.

:- module(derive_swi_effects, []).
:- initialization(main, main).

:- dynamic row/3, exports/3, rule/5, meta/4, unread/1, calls/6, effect/4, updates/4.

main(Arguments) :-
    source_file(main(_), Script),
    file_directory_name(Script, Here),
    forall(member(Table, ['shared.effects', 'swi.effects']), ( directory_file_path(Here, Table, Path), read_rows(Path) )),
    (   Arguments == []
    ->  current_prolog_flag(home, Home), atom_concat(Home, '/library', Folder), Folders = [Folder]
    ;   Folders = Arguments
    ),
    findall(File, ( member(F, Folders), directory_member(F, File, [recursive(true), extensions([pl])]) ), Files),
    op(1150, fx, user:record), op(1150, fx, user:persistent), op(1150, fx, user:rdf_meta), op(1150, fx, user:html_meta),
    op(1150, fx, user:json_object), op(1200, xfx, user:(==>)), op(650, fx, user:(@)), op(650, xfx, user:(^^)), op(650, xfx, user:(@)),
    forall(( member(File, Files), \+ sub_atom(File, _, _, _, '/chr') ), read_library(File)),
    forall(rule(Module, Name, Arity, Head, Body), survey(Module, Name, Arity, Head, Body)),
    forall(retract(effect(Module, Name, Arity, mutates)), spread_updates(Module, Name, Arity)),
    forall(updates(Module, Name, Arity, _), note(Module, Name, Arity, mutates)),
    forall(( effect(Module, Name, Arity, Effect), Effect \== mutates ), spread(Module, Name, Arity, Effect)),
    format("% Written by derive_swi_effects.pl. The format is in docs/contributing/libraries.md.~n"),
    setof(Module, N^A^exports(Module, N, A), Modules),
    forall(( member(Module, Modules), \+ unread(Module) ), write_module(Module)).

read_rows(Path) :-
    read_file_to_string(Path, Text, []),
    split_string(Text, "\n", "", Lines),
    foldl(read_row, Lines, none, _).

read_row(Line, _, Module) :- string_concat("[", Rest, Line), !, sub_atom(Rest, 0, _, 1, Module).
read_row(Line, Module, Module) :-
    (   \+ string_concat("%", _, Line), once(sub_string(Line, Before, _, After, ": "))
    ->  sub_atom(Line, 0, Before, _, Left), sub_atom(Line, _, After, 0, Right),
        atomic_list_concat(Effects, ' ', Left), atomic_list_concat(Keys, ' ', Right),
        forall(member(Key, Keys), assertz(row(Key, Module, Effects)))
    ;   true
    ).

written(Module, Name, Arity, Effects) :-
    atomic_list_concat([Name, /, Arity], Indicator),
    member(Key, [Indicator, Name, *]),
    row(Key, Module, Effects),
    !.

read_library(File) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]),
                       ( repeat, next_term(In, none, Header), Header \= (:- encoding(_)), !, read_module(Header, In) ),
                       close(In)).

read_module((:- module(Module, Exports)), In) :-
    !,
    forall(member(Export, Exports), export(Module, Export)),
    repeat,
    next_term(In, Module, Term),
    (   Term == end_of_file -> ! ; ignore(catch(add_term(Term, Module), _, true)), fail ).
read_module(_, _).

% A term is read with its file's own operators, else with all that some library has declared.
next_term(In, Module, Term) :-
    stream_property(In, position(Start)),
    atom_concat(operators_of_, Module, Own),
    (   member(Table, [Own, all_operators]),
        set_stream_position(In, Start),
        catch(read_term(In, Read, [module(Table), quasi_quotations(_)]), _, fail)
    ->  Term = Read
    ;   Term = (:- unreadable)
    ).

export(Module, Name/Arity) :- !, once(( exports(Module, Name, Arity) ; assertz(exports(Module, Name, Arity)) )).
export(Module, Name//Given) :- !, Arity is Given + 2, export(Module, Name/Arity).
export(Module, op(Priority, Type, Name)) :- !, declare_operator(Module, Priority, Type, Name).
export(_, _).

declare_operator(Module, Priority, Type, Names) :-
    atom_concat(operators_of_, Module, Own),
    strip_module(Names, _, Plain),
    forall(member(Table, [Own, all_operators]), catch(op(Priority, Type, Table:Plain), _, true)).

add_term((:- unreadable), Module) :- !, assertz(unread(Module)).
add_term((:- include(_)), Module) :- !, assertz(unread(Module)).
add_term((:- use_module(library(chr))), Module) :- !, assertz(unread(Module)).
add_term((:- op(Priority, Type, Name)), Module) :- !, declare_operator(Module, Priority, Type, Name).
add_term((:- meta_predicate Heads), Module) :-
    !,
    forall(( comma_list(Heads, List), member(Head, List), functor(Head, Name, Arity) ), assertz(meta(Name, Arity, Module, Head))).
add_term((:- _), _) :- !.
add_term((Head --> Body), Module) :- !, dcg_translate_rule((Head --> Body), Clause), add_term(Clause, Module).
add_term(==>(Head, Body), Module) :-
    !,
    ( Head = (Rule, Guard) -> add_term((Rule --> {Guard}, Body), Module) ; add_term((Head --> Body), Module) ).
add_term((Head, Guard => Body), Module) :- !, add_term((Head :- Guard, Body), Module).
add_term((Head => Body), Module) :- !, add_term((Head :- Body), Module).
add_term((Head :- Body), Module) :- !, Head \= _:_, functor(Head, Name, Arity), assertz(rule(Module, Name, Arity, Head, Body)).
add_term(Fact, Module) :- add_term((Fact :- true), Module).

% The goals of a body with their modules, those in meta-arguments too. Foreign code counts as a built-in with no row.
goal(Goal, _, Found) :- var(Goal), !, Found = unknown.
goal(Qualifier:Goal, Module, Found) :- !, ( atom(Qualifier) -> goal(Goal, Qualifier, Found) ; goal(Goal, Module, Found) ).
goal(_^Goal, Module, Found) :- !, goal(Goal, Module, Found).
goal(Goal, Module, Found) :-
    callable(Goal),
    \+ is_dict(Goal),
    ( compound(Goal) -> compound_name_arity(Goal, Name, Arity) ; Name = Goal, Arity = 0 ),
    owner(Module, Name, Arity, Owner),
    (   Found = Owner:Goal
    ;   specification(Owner, Name, Arity, Specification),
        arg(Position, Specification, Kind),
        arg(Position, Goal, Closure),
        extended(Kind, Closure, Inner),
        goal(Inner, Module, Found)
    ).

owner(Module, Name, Arity, Module) :- rule(Module, Name, Arity, _, _), !.
owner(_, Name, Arity, system) :- current_predicate(system:Name/Arity), !.
owner(_, Name, Arity, Owner) :- exports(Owner, Name, Arity), written(Owner, Name, Arity, _), !.
owner(_, Name, Arity, Owner) :- ( exports(Owner, Name, Arity), rule(Owner, Name, Arity, _, _) *-> true ; Owner = system ).

specification(system, Name, Arity, Head) :-
    !,
    current_predicate(system:Name/Arity),
    functor(Goal, Name, Arity),
    predicate_property(system:Goal, meta_predicate(Head)).
specification(Module, Name, Arity, Head) :- once(meta(Name, Arity, Module, Head)).

extended(Kind, Closure, Closure) :- ( Kind == (^) ; var(Closure), ( integer(Kind) ; Kind == (//) ) ), !.
extended(//, Body, Goal) :- !, catch(dcg_translate_rule((body --> Body), (_ :- Goal)), _, fail), \+ subsumes_term(phrase(_:_, _, _), Goal).
extended(Extra, Closure, Goal) :-
    integer(Extra),
    (   Closure = Qualifier:Inner
    ->  Goal = Qualifier:Extended, extended(Extra, Inner, Extended)
    ;   Closure = _>>Goal
    ->  true
    ;   callable(Closure), Closure =.. Given, length(More, Extra), append(Given, More, All), Goal =.. All
    ).

survey(Module, Name, Arity, _, Body) :-
    forall(goal(Body, Module, Goal), survey_goal(Goal, Module, Name, Arity)).

survey_goal(unknown, Module, Name, Arity) :- !, note(Module, Name, Arity, calls).
survey_goal(Owner:Goal, Module, Name, Arity) :-
    functor(Goal, Callee, Count, _),
    (   written(Owner, Callee, Count, Effects)
    ->  forall(( member(Effect, Effects), inherited(Effect, Goal, Inherited) ), note(Module, Name, Arity, Inherited))
    ;   Owner == system
    ->  forall(member(Effect, [calls, names]), note(Module, Name, Arity, Effect))
    ;   unread(Owner)
    ->  note(Module, Name, Arity, all)
    ;   once(( calls(Callee, Count, Owner, Module, Name, Arity) ; assertz(calls(Callee, Count, Owner, Module, Name, Arity)) ))
    ).

% An update counts only where it reaches an argument. A library loads code and asserts facts for its own use.
inherited(Effect, _, Effect) :- memberchk(Effect, [calls, stores, sets, gets, delays, names, mutates]).
inherited(options, _, calls).
inherited(captures, _, delays).
inherited(formats, Goal, calls) :- Goal =.. Parts, append(_, [Format, _], Parts), \+ ( atomic(Format), \+ sub_atom(Format, _, _, _, @) ).
inherited(declares, Goal, Effect) :- arg(1, Goal, Clause), ( subsumes_term(Clause, _:_) -> Effect = declares ; Effect = stores ).
inherited(loads, Goal, loads) :- arg(1, Goal, File), \+ ground(File).

note(Module, Name, Arity, Effect) :- once(( effect(Module, Name, Arity, Effect) ; assertz(effect(Module, Name, Arity, Effect)) )).

spread(Module, Name, Arity, Effect) :-
    forall(( calls(Name, Arity, Module, M, N, A), \+ effect(M, N, A, Effect) ),
           ( assertz(effect(M, N, A, Effect)), spread(M, N, A, Effect) )).

% A predicate updates an argument if a goal updates a variable that was taken from it, and not one that the clause builds.
spread_updates(Module, Name, Arity) :-
    call_with_inference_limit(findall(Position, new_update(Module, Name, Arity, Position), Some), 100000, Result),
    (   Result == inference_limit_exceeded
    ->  findall(Position, ( between(1, Arity, Position), \+ updates(Module, Name, Arity, Position) ), Found)
    ;   Found = Some
    ),
    sort(Found, New),
    forall(member(Position, New), assertz(updates(Module, Name, Arity, Position))),
    forall(( New \== [], calls(Name, Arity, Module, M, N, A) ), spread_updates(M, N, A)).

new_update(Module, Name, Arity, Position) :-
    rule(Module, Name, Arity, Head, Body),
    compound(Head),
    goal(Body, Module, Owner:Goal),
    updated(Owner, Goal, Target),
    var(Target),
    arg(Position, Head, Argument),
    \+ updates(Module, Name, Arity, Position),
    taken_from(Target, Argument, Head, Body).

updated(Owner, Goal, Target) :-
    functor(Goal, Name, Arity, _),
    (   written(Owner, Name, Arity, Effects)
    ->  memberchk(mutates, Effects), ( Owner == system -> arg(2, Goal, Target) ; arg(_, Goal, Target) )
    ;   updates(Owner, Name, Arity, Position), arg(Position, Goal, Target)
    ).

taken_from(Variable, Argument, Head, Body) :-
    phrase(conjuncts(Body), Goals),
    term_variables(Argument, Parts),
    term_variables(Head, Seen),
    foldl(take_parts, Goals, Parts-Seen, Taken-_),
    contains_var(Variable, Taken).

take_parts(Goal, Parts-Seen, More-All) :-
    term_variables(Seen-Goal, All),
    once(append(Seen, New, All)),
    (   term_variables(Goal, Variables), member(Variable, Variables), contains_var(Variable, Parts),
        \+ ( Goal = (Left = Right), var(Left), contains_var(Left, New), nonvar(Right) )
    ->  append(New, Parts, More)
    ;   More = Parts
    ).

conjuncts(Body) -->
    (   { compound(Body), compound_name_arguments(Body, Name, [Left, Right]), memberchk(Name, [',', ;, ->, *->]) }
    ->  conjuncts(Left), conjuncts(Right)
    ;   [Body]
    ).

% A name without a module reaches a library only through an argument that is declared `:`. Foreign code cannot post a constraint or
% update a term, since the C interface offers neither.
final_effect(Module, Name, Arity, Effect) :-
    (   rule(Module, Name, Arity, _, _) -> effect(Module, Name, Arity, Found) ; member(Found, [calls, stores, names]) ),
    (   Found == calls, \+ ( meta(Name, Arity, Module, Head), arg(_, Head, :) ) -> Effect = stores ; Effect = Found ).
final_effect(Module, Name, Arity, calls) :- once(( meta(Name, Arity, Module, Head), arg(_, Head, :) )).

write_module(Module) :-
    findall(Words-Key,
            ( exports(Module, Name, Arity),
              \+ written(Module, Name, Arity, _),
              \+ ( \+ rule(Module, Name, Arity, _, _), rule(_, Name, Arity, _, _) ),
              (   setof(Effect, final_effect(Module, Name, Arity, Effect), Effects) -> true ; Effects = [none] ),
              (   memberchk(all, Effects) -> Words = all ; atomic_list_concat(Effects, ' ', Words) ),
              atomic_list_concat([Name, /, Arity], Key),
              \+ sub_atom(Key, _, _, _, ' ') ),
            Pairs),
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    (   Groups == [] -> true ; format("~n[~w]~n", [Module]) ),
    forall(member(Words-Keys, Groups), write_rows(Words, Keys)).

write_rows(Words, Keys) :-
    length(Row, 4),
    append(Row, Rest, Keys),
    Rest \== [],
    !,
    write_rows(Words, Row),
    write_rows(Words, Rest).
write_rows(Words, Keys) :- atomic_list_concat(Keys, ' ', Row), format("~w: ~w~n", [Words, Row]).

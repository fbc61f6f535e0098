% What each release has, read from an installation of it, from its source tree, or from both. What is read first counts.

:- module(releases, [read_place/2, builtin/4, user_hook/3, function/2, flag_name/2, library_file/3, indexed/3, optional/1]).
:- use_module(cmake_layout).
:- use_module(outline).
:- use_module(library(pcre)).

:- dynamic builtin/4, user_hook/3, function/2, flag_name/2, library_file/3, indexed/3, optional/1, installed/1.
:- dynamic in_source/2.

% These need another program or one operating system, so that an ordinary installation may lack them.
optional_package(Package) :- memberchk(Package, [bdb, cql, jpl, libedit, odbc, readline, sweep, swipy, tipc, windows, xpce]).

platform_item(library(Name)) :- member(Name, [crypt, mallocinfo, readline, rlimit, sched, syslog, uid, unix, 'http/http_unix_daemon']).
platform_item(flag(Name)) :- member(Name, [conda, linux, unix]).

read_place(Release, Place) :-
    ( exists_directory(Place) -> read_source_tree(Release, Place) ; read_installation(Release, Place) ),
    forall(platform_item(Item), add(optional(Item))).

add(Fact) :- ( call(Fact) -> true ; assertz(Fact) ).

read_installation(Release, Program) :-
    module_property(releases, file(Self)),
    absolute_file_name('running_system.pl', Script, [relative_to(Self)]),
    setup_call_cleanup(process_create(Program, ['-f', none, '--no-packs', Script], [stdout(pipe(Out))]),
                       read_stream_terms(Out, Facts),
                       close(Out)),
    forall(member(Fact, Facts), running(Fact, Release)),
    assertz(installed(Release)).

read_stream_terms(In, Terms) :-
    read(In, Term),
    ( Term == end_of_file -> Terms = [] ; Terms = [Term|Rest], read_stream_terms(In, Rest) ).

running(flag(Name), Release) :- add(flag_name(Release, Name)).
running(function(Indicator), Release) :- add(function(Release, Indicator)).
running(predicate(user, Indicator, _, Letters), Release) :- add(user_hook(Release, Indicator, Letters)).
running(predicate(system, Indicator, Spec, Letters), Release) :- meta_text(Spec, Meta), add(builtin(Release, Indicator, Meta, Letters)).
running(home(Home), Release) :- forall(tree_file(Home, library, Library, File), add_library(Release, Library, File)).
running(autoload_index(File), Release) :-
    read_file_to_terms(File, Terms, []),
    forall(member(index(Name, Arity, _, Library), Terms), assertz(indexed(Release, Name/Arity, Library))).

% The folders clp and ext/PACKAGE are themselves on the library path.
tree_file(Home, Folder, Library, File) :-
    atomic_list_concat([Home, /, Folder, /], Root),
    exists_directory(Root),
    findall(F, directory_member(Root, F, [recursive(true), extensions([pl])]), Files),
    sort(Files, Sorted),
    member(File, Sorted),
    atom_concat(Root, Relative, File),
    file_name_extension(Path, _, Relative),
    \+ sub_atom(Path, _, _, 0, 'INDEX'),
    atomic_list_concat(Parts, /, Path),
    once(( Parts = [ext, _, clp|Short] ; Parts = [ext, _|Short] ; Parts = [clp|Short] ; Parts = Short )),
    atomic_list_concat(Short, /, Library).

add_library(Release, Library, File) :-
    ( library_file(Release, Library, _) -> true ; assertz(library_file(Release, Library, File)), read_outline(File) ).

read_source_tree(Release, Root) :-
    forall(source_file_of(Root, Package, Library, File, Indexed), add_source_file(Release, Package, Library, File, Indexed)),
    files(Root, 'boot/*.pl', Boot),
    maplist(read_outline, Boot),
    forall(( member(File, Boot), boot_item(File, Item) ), add_item(Item, Release)),
    findall(File, ( member(Pattern, ['src/pl-*.c', 'src/os/pl-*.c', 'src/wasm/pl-*.c']),
                    files(Root, Pattern, Some), member(File, Some) ), Sources),
    maplist(text_of, Sources, Texts),
    forall(c_item(Root, Texts, Item), add_item(Item, Release)),
    carry_over(Release).

% What the last installation has and its source did not show is made in a way that we do not follow. It is taken to be there still.
carry_over(Release) :-
    (   \+ installed(Release), findall(Each, installed(Each), All), last(All, Old), in_source(Old, _)
    ->  forall(( builtin(Old, Name, Meta, Letters), \+ in_source(Old, builtin(Name)) ), add_item(builtin(Name, Meta, Letters), Release)),
        forall(( user_hook(Old, Name, _), \+ in_source(Old, hook(Name)) ), add_item(hook(Name), Release)),
        forall(( flag_name(Old, Name), \+ in_source(Old, flag(Name)) ), add_item(flag(Name), Release)),
        forall(( library_file(Old, Name, File), \+ in_source(Old, library(Name)), \+ library_file(Release, Name, _) ),
               assertz(library_file(Release, Name, File)))
    ;   true
    ).

files(Root, Pattern, Files) :- directory_file_path(Root, Pattern, Full), expand_file_name(Full, Files).

text_of(File, Text) :- read_file_to_string(File, Text, [encoding(iso_latin_1)]).

source_file_of(Root, core, Library, File, Indexed) :-
    tree_file(Root, library, Library, File),
    % The libraries of the WebAssembly build export everyday names, such as fetch/3, that no other build has.
    (   file_directory_name(File, Folder), file_base_name(Folder, library), \+ memberchk(Library, [dom, wasm])
    ->  Indexed = true
    ;   Indexed = false
    ).
source_file_of(Root, Package, Library, File, Indexed) :-
    files(Root, 'packages/*', Folders),
    member(Folder, Folders),
    file_base_name(Folder, Package),
    package_file(Folder, Path, File, Indexed),
    ( atom_concat('clp/', Library, Path) -> true ; Library = Path ).
source_file_of(Root, xpce, Library, File, Indexed) :-
    tree_file(Root, 'packages/xpce/prolog/lib', Library, File),
    file_directory_name(Library, Folder),
    ( ( memberchk(Folder, ['.', swi]) ; Library == 'trace/browse' ) -> Indexed = true ; Indexed = false ).
source_file_of(Root, xpce, Library, File, false) :-
    tree_file(Root, 'packages/xpce/prolog/boot', Name, File),
    atom_concat('pce_boot/', Name, Library).

add_source_file(Release, Package, Library, File, Indexed) :-
    assertz(in_source(Release, library(Library))),
    ( optional_package(Package) -> add(optional(library(Library))) ; true ),
    (   library_file(Release, Library, _)
    ->  true
    ;   exists_file(File)
    ->  add_library(Release, Library, File),
        note_absence(Release, library(Library)),
        forall(( Indexed == true, fact(File, export(Name/Arity)), \+ sub_atom(Name, 0, _, _, $) ),
               assertz(indexed(Release, Name/Arity, Library)))
    ;   % The build makes this file. It is taken to be as in the last release that had it.
        findall(Older, library_file(_, Library, Older), Files), last(Files, Last)
    ->  assertz(library_file(Release, Library, Last))
    ;   true
    ).

% What the source has and its installation lacks is in some builds only.
note_absence(Release, Item) :- ( installed(Release) -> add(optional(Item)) ; true ).

add_item(builtin(Indicator, Meta, Letters), Release) :-
    assertz(in_source(Release, builtin(Indicator))),
    (   builtin(Release, Indicator, _, _)
    ->  true
    ;   assertz(builtin(Release, Indicator, Meta, Letters)), note_absence(Release, builtin(Indicator))
    ).
add_item(hook(Indicator), Release) :-
    assertz(in_source(Release, hook(Indicator))),
    ( user_hook(Release, Indicator, _) -> true ; assertz(user_hook(Release, Indicator, [m])) ).
add_item(function(Indicator), Release) :- ( installed(Release) -> true ; add(function(Release, Indicator)) ).
add_item(flag(Name), Release) :-
    assertz(in_source(Release, flag(Name))),
    ( flag_name(Release, Name) -> true ; assertz(flag_name(Release, Name)), note_absence(Release, flag(Name)) ).

% The module system holds init.pl, and imports the other boot files but two.
boot_item(File, Item) :-
    file_base_name(File, Base),
    \+ memberchk(Base, ['build_home.pl', 'topvars.pl']),
    fact(File, Fact),
    (   Fact = hook(user, Indicator) -> Item = hook(Indicator)
    ;   Fact = flag(_) -> Item = Fact
    ;   system_fact(Fact, Base, Indicator),
        ( fact(File, meta(Indicator, Meta)) -> true ; Meta = '' ),
        findall(Letter, fact(File, trait(Indicator, Letter)), Letters),
        Item = builtin(Indicator, Meta, Letters)
    ).

system_fact(export(Indicator), _, Indicator).
system_fact(defines(system, Indicator), _, Indicator).
system_fact(hook(system, Indicator), _, Indicator).
system_fact(defines(Indicator), 'init.pl', Indicator).
system_fact(trait(Indicator, _), 'init.pl', Indicator).

c_item(_, Texts, builtin(Name/Arity, Meta, [])) :-
    findall(N/A-M, match(Texts, "PL_meta_predicate\\(PL_predicate\\(\"(.+?)\", *(\\d+), *\"system\"\\), *\"(.*?)\"", [N, A, M]), Metas),
    match(Texts, "(?:PRED_DEF|PRED_SHARE|FRG|_in_module\\(\"system\",)[( ]*\"(.+?)\",\\s*(\\d+)", [Escaped, Digits]),
    format(atom(Quoted), "\"~w\"", [Escaped]),
    term_string(Text, Quoted),
    atom_string(Name, Text),
    atom_number(Digits, Arity),
    Name/Arity \== crash/0,                             % only in builds for debugging the system itself
    (   memberchk(Escaped/Digits-Written, Metas)
    ->  re_replace("//"/g, "/", Written, Short), re_replace("[^0-9^:/]"/ga, "?", Short, Meta)
    ;   Meta = ''
    ).
c_item(_, Texts, flag(Name)) :-
    match(Texts, "setPrologFlag\\(\"(\\w+)\"", [Name]).
c_item(Root, Texts, function(Name/Arity)) :-
    directory_file_path(Root, 'src/ATOMS', Atoms),
    text_of(Atoms, Table),
    findall(K-T, match([Table], "(?m)^A\\s+(\\w+)\\s+(\".*\")", [K, T]), Names),
    match(Texts, "ADD\\(FUNCTOR_(\\w+)(\\d),", [Key, Digit]),
    memberchk(Key-Quoted, Names),
    term_string(Text, Quoted),
    atom_string(Name, Text),
    atom_number(Digit, Arity).

match(Texts, Pattern, Groups) :-
    member(Text, Texts),
    re_foldl(collect, Pattern/a, Text, Matches, [], []),
    member(Match, Matches),
    dict_pairs(Match, _, [_|Pairs]),
    pairs_values(Pairs, Groups).

collect(Match, [Match|Matches], Matches).

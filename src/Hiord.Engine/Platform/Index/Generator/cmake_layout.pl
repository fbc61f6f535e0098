% Which Prolog files a package of SWI-Prolog installs, and where. It reads as much of CMake's language as the packages use
% to say so. Both sides of every `if` count, since some build takes each.

:- module(cmake_layout, [package_file/4]).
:- use_module(library(dcg/basics)).

%!  package_file(+Folder, -Library, -File, -Indexed) is nondet.
%   File is installed as library(Library). It need not exist, if the build makes it. Indexed is `true` if it is autoloaded.
package_file(Folder, Library, File, Indexed) :-
    directory_file_path(Folder, 'CMakeLists.txt', Script),
    exists_file(Script),
    read_file_to_codes(Script, Codes, [encoding(iso_latin_1)]),
    once(phrase(commands(Commands), Codes)),
    foldl(run, Commands, []-[], _-Calls),
    member(Words, Calls),
    installed(Words, other, '', Subfolder, Name),
    file_name_extension(Path, pl, Name),
    file_base_name(Path, Base),
    ( Subfolder == '' -> Library = Base ; atomic_list_concat([Subfolder, Base], /, Library) ),
    directory_file_path(Folder, Name, File),
    % A NOINDEX that follows the name of a subfolder is about that subfolder.
    ( append(Top, ['PL_LIB_SUBDIR'|_], Words) -> true ; Top = Words ),
    ( Subfolder == '', \+ memberchk('NOINDEX', Top) -> Indexed = true ; Indexed = false ).

installed(['PL_LIB_SUBDIR', Folder|Words], _, _, Subfolder, Name) :-
    !,
    installed(Words, other, Folder, Subfolder, Name).
installed([Word|Words], _, Folder, Subfolder, Name) :-
    memberchk(Word, ['PL_LIBS', 'PL_GENERATED_LIBRARIES']),
    !,
    installed(Words, files, Folder, Subfolder, Name).
installed([Word|Words], _, Folder, Subfolder, Name) :-
    upcase_atom(Word, Word),
    !,
    installed(Words, other, Folder, Subfolder, Name).
installed([Name|_], files, Folder, Folder, Name).
installed([_|Words], State, Folder, Subfolder, Name) :-
    installed(Words, State, Folder, Subfolder, Name).

run(Command-Written, Variables-Calls, Next) :-
    foldl(expand(Variables), Written, Words, []),
    (   assignment(Command, Words, Variables, Name, Values)
    ->  Next = [Name-Values|Variables]-Calls
    ;   Next = Variables-[Words|Calls]
    ).

assignment(set, [Name|Added], Variables, Name, Values) :- extended(Variables, Name, Added, Values).
assignment(list, ['APPEND', Name|Added], Variables, Name, Values) :- extended(Variables, Name, Added, Values).
assignment(prepend, [Name, Prefix|Words], _, Name, Values) :-
    maplist(prefixed(Prefix), Words, Values).

prefixed(Prefix, Word, Path) :- directory_file_path(Prefix, Word, Path).

extended(Variables, Name, Added, Values) :-
    ( memberchk(Name-Old, Variables) -> union(Old, Added, Values) ; Values = Added ).

expand(Variables, Word, Words, Rest) :-
    (   atom_concat('${', Tail, Word), atom_concat(Name, '}', Tail)
    ->  ( memberchk(Name-Values, Variables) -> append(Values, Rest, Words) ; Words = Rest )
    ;   Words = [Word|Rest]
    ).

commands([Name-Words|Commands]) -->
    layout, word(Written), layout, "(", !, words(Words), { downcase_atom(Written, Name) }, commands(Commands).
commands([]) --> remainder(_).

words(Words) --> layout, ( ")" -> { Words = [] } ; "(" -> words(_), words(Words) ; word(Word), { Words = [Word|Rest] }, words(Rest) ).

word(Word) --> "\"", !, quoted(Codes), { atom_codes(Word, Codes) }.
word(Word) --> string_without(` \t\r\n()#`, [First|Codes]), { atom_codes(Word, [First|Codes]) }.

quoted([]) --> "\"", !.
quoted([Code|Codes]) --> ( "\\" -> [Code] ; [Code] ), quoted(Codes).

layout --> blanks, ( "#" -> string_without(`\n`, _), layout ; [] ).

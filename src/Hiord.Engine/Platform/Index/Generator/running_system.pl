% Run by the installation that is being indexed. It writes, as terms, what that system has before anything is loaded.

:- module(running_system, []).
:- initialization(main).

main :-
    findall(flag(Name), current_prolog_flag(Name, _), Flags),
    set_prolog_flag(access_level, system),
    findall(Fact, fact(Fact), Facts),
    forall(( member(Fact, Flags) ; member(Fact, Facts) ), format("~k.~n", [Fact])),
    halt.

fact(home(Home)) :-
    current_prolog_flag(home, Home).
fact(autoload_index(File)) :-
    absolute_file_name(autoload('INDEX.pl'), File, [access(read), solutions(all), file_errors(fail)]).
fact(function(Name/Arity)) :-
    current_arithmetic_function(Head),
    functor(Head, Name, Arity).
fact(predicate(Module, Name/Arity, Spec, Letters)) :-
    ( Module = system ; Module = user ),
    '$c_current_predicate'(Name, Module:Head),
    functor(Head, Name, Arity),
    '$get_predicate_attribute'(Module:Head, defined, 1),
    ( Module == user -> '$get_predicate_attribute'(user:Head, (multifile), 1) ; true ),
    ( predicate_property(Module:Head, meta_predicate(Spec)) -> true ; Spec = none ),
    findall(Letter, ( letter(Property, Letter), predicate_property(Module:Head, Property) ), Letters).

letter((dynamic), d).
letter((multifile), m).

% Loads main.pl, calls run/1, and reports what happens. It shares no code with Hiord. It loads no library and adds nothing to user,
% since either could change what the project means.

:- module(watcher, []).
:- set_module(base(system)).

watch(Helpers) :-
    catch(load_files(user:main, []), _, true),
    catch(answers(Ending), Error, ending(Error, Ending)),
    report([ending, Ending]),
    forall((project_module(Module), '$member'(Name, Helpers)), meaning(Module, Name)).

answers(Ending) :-
    (   call_with_inference_limit(user:run(Result), 2000000, Limit),
        (   Limit == inference_limit_exceeded
        ->  true
        ;   saw(run, Result),
            flag(watcher_answers, Count, Count + 1),
            Count >= 7
        )
    ->  Ending = cutshort
    ;   Ending = exhausted
    ).

ending(Error, arithmeticerror) :- subsumes_term(error(type_error(evaluable, _), context(system:(is)/2, _)), Error), !.
ending(_, cutshort).

saw(Predicate, Term) :-
    kind(Term, Kind),
    report([saw, Predicate, Kind]).

kind(Term, var) :- var(Term), !.
kind(Term, int) :- integer(Term), !.
kind(Term, flt) :- float(Term), !.
kind(Term, atm) :- atom(Term), !.
kind(Term, string) :- string(Term), !.
kind(Term, compound) :- compound(Term), !.
kind(_, other).

project_module(Module) :-
    working_directory(Folder, Folder),
    module_property(Module, file(File)),
    sub_atom(File, 0, _, _, Folder).

meaning(Module, Name) :-
    functor(Head, Name, 1),
    (   catch(predicate_property(Module:Head, defined), _, fail),
        predicate_property(Module:Head, implementation_module(Home))
    ->  report([means, Module, Name, Home])
    ;   true
    ).

report(Fields) :-
    atomic_list_concat([watcher|Fields], '\t', Line),
    format(user_output, "~n~w~n", [Line]),
    flush_output(user_output).

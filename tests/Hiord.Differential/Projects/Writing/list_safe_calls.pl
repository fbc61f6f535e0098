% Writes safe_calls.tsv: for each predicate of the index that library(sandbox) allows, calls that succeed.
%
%     swipl -q -f none list_safe_calls.pl ../../../../src/Hiord.Engine/Platform/Index/swi*.tsv > safe_calls.tsv
%
% A row is a library and a goal. In the goal, 'V' is a variable, and closure(N) is a closure that gets N more arguments.

:- use_module(library(sandbox)).
:- use_module(library(time)).
:- use_module(library(yall)).
:- initialization(main, main).

main(Files) :-
    set_random(seed(1)),
    findall(Row, (member(File, Files), indexed(File, Row)), Rows),
    group_pairs_by_key(Rows, Libraries),
    forall((member(Library-Predicates, Libraries), loaded(Library, Module), member(Predicate, Predicates)),
           list_calls(Library, Module, Predicate)).

indexed(File, Library-Name/Arity) :-
    read_file_to_string(File, Text, []),
    split_string(Text, "\n", "", Lines),
    Heading = heading(none),
    member(Line, Lines),
    atomic_list_concat(Fields, '\t', Line),
    (   Fields = ['', Name, ArityText|_]
    ->  arg(1, Heading, Library),
        atom_number(ArityText, Arity),
        Arity > 0,
        \+ sub_atom(Name, 0, _, _, $),
        \+ memberchk(Name, [sleep, abort, halt, throw])
    ;   Fields = [Path, _|_],
        nb_setarg(1, Heading, Path),
        fail
    ).

loaded('$system', system) :- !.
loaded(Library, Module) :-
    atomic_list_concat(Segments, /, Library),
    ( Segments = [_] ; Segments = [Folder, _], memberchk(Folder, [clp, dcg]) ),
    absolute_file_name(library(Library), File, [file_type(prolog), access(read), file_errors(fail)]),
    \+ reaches_outside(File),
    catch(load_files(File, [if(not_loaded), must_be_module(true), imports([])]), _, fail),
    module_property(Module, file(File)),
    !.

% Such a library may tell the sandbox that its own requests are safe.
reaches_outside(File) :-
    read_file_to_string(File, Text, []),
    member(Word, ["socket", "library(process", "library(http", "library(pce", "library(unix", "pengine", "library(chr", "editline",
                  "readline"]),
    sub_string(Text, _, _, _, Word).

% The goal is vetted with its data unbound, so it is safe whatever a generated program passes.
list_calls(Library, Module, Name/Arity) :-
    functor(Head, Name, Arity),
    catch(( predicate_property(Module:Head, defined),
            ( predicate_property(Module:Head, meta_predicate(Meta)) -> true ; functor(Meta, Name, Arity) ),
            mapargs(closure_or_data, Meta, Shape),
            runnable(Shape, Vetted),
            call_with_inference_limit(safe_goal(Module:Vetted), 300000, Ending),
            Ending \== inference_limit_exceeded
          ), _, fail),
    !,
    forall(limit(2, distinct(Call, (between(1, 150, _), mapargs(sample, Shape, Call), succeeds(Module, Call)))),
           format("~w\t~k~n", [Library, Call])).
list_calls(_, _, _).

closure_or_data(Kind, Argument) :-
    (   integer(Kind) -> Argument = closure(Kind)
    ;   Kind == (^) -> Argument = closure(0)
    ;   Kind == (//) -> Argument = closure(2)
    ;   true
    ).

sample(Shape, Argument) :-
    (   nonvar(Shape)
    ->  Argument = Shape
    ;   random_member(Argument, ['V', 'V', 'V', 'V', 0, 1, 2, a, "a", [], [1, 2], [a], ['V'], ['V', 1], [a-1], [[1]], f('V'), f(a), t])
    ).

runnable(Call, Goal) :- mapsubterms(filled(_), Call, Goal).

filled(Variable, Term, Variable) :- Term == 'V'.
filled(_, Term, Parameters>>true) :- nonvar(Term), Term = closure(Extra), length(Parameters, Extra).

succeeds(Module, Call) :-
    ( sub_term('V', Call) ; sub_term(closure(_), Call) ),
    !,
    runnable(Call, Goal),
    catch(call_with_time_limit(1, with_output_to(string(_), call_with_inference_limit(Module:Goal, 20000, Ending))), _, fail),
    !,
    Ending \== inference_limit_exceeded.

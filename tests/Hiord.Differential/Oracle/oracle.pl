/* Runs generated programs with every check on, by the paper's semantics with assertions.

   Nothing here comes from the verifier. Commands are terms on standard input; the reply is lines of
   tab-separated fields that end with the line `done`.

       load(Items)                    makes Items the current twin
       run(Queries)                   runs those that keep to their entry's pre-condition
       replay(Text)                   runs one query, with more fuel
       plain(File, Module, Queries)   loads File as it stands and runs Queries with no check of ours
*/
:- module(oracle, [serve/0]).
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(dif)).
:- use_module(library(error), []).
:- use_module(library(lists)).
:- use_module(library(yall), [(>>)/3, (>>)/4, (>>)/5]).

:- dynamic entry/2, defined/3, initially/1, evaluated/2, current/1.

serve :-
    prompt(_, ''),
    set_stream(user_output, buffer(full)),
    set_prolog_flag(stack_limit, 64_000_000),
    set_prolog_flag(debug_on_error, false),
    % Turning autoloading off loads what the libraries need now. An inference limit that struck during a load would wreck it.
    set_prolog_flag(autoload, false),
    set_prolog_flag(autoload, true),
    style_check(-singleton),
    repeat,
    catch(( read(Command), ( Command == end_of_file -> halt ; command(Command) -> true ; throw(failed) ) ),
          Error,
          format("error\t~q~n", [Error])),
    format("done~n"),
    flush_output,
    fail.

command(load(Items)) :-
    forall(retract(current(Old)), '$destroy_module'(Old)),
    maplist(retractall, [entry(_,_), defined(_,_,_), initially(_)]),
    gensym(twin_, Module),
    set_module(Module:class(temporary)),
    set_module(Module:base(oracle)),
    dynamic(Module:fact/1),
    assertz(current(Module)),
    forall(member(Item, Items), ( Item = clause(Clause) -> assertz(Module:Clause) ; assertz(Item) )).
command(run(Queries)) :-
    retractall(evaluated(_,_)),
    current(Module),
    forall(member(Query, Queries),
           (   entry(Query, Pre), holds(Pre)
           ->  observe(Module, Query, at(entry, Query), limits(400, 12, 10_000))
           ;   format("run\toutside~n")
           )),
    forall(evaluated(Line, Kind), format("held\t~w\t~w~n", [Kind, Line])).
command(replay(Text)) :-
    current(Module),
    term_string(Qualified, Text),
    unqualified(Qualified, Query),
    from_outside(Query, Goal, Calls, []),
    (   member(Call, Calls), entry(Call, Pre), \+ catch(holds(Pre), stop(undecided), true)
    ->  format("run\toutside~n")
    ;   observe(Module, replayed, Goal, limits(200_000, 5_000, 20_000_000))
    ).
command(plain(File, Module, Queries)) :-
    load_as_written(File),
    forall(member(Query, Queries), observe(Module, Query, Module:Query, limits(0, 12, 600_000))),
    unload_file(File).

% Since library(yall) is loaded here, lambdas would be compiled, which unshares their variables; under xref they are not.
% Unifications stay out of the head, where they could meet a cycle that the clause as written never reaches.
load_as_written(File) :-
    set_prolog_flag(optimise_unify, false),
    setup_call_cleanup(assertz((user:term_expansion(begin_of_file, _) :- set_prolog_flag(xref, true), fail), Hook),
                       load_files(File, [imports([]), silent(true)]),
                       erase(Hook)).

% A counterexample may name the program's module, which the twin does not share.
unqualified(Term, Plain) :-
    (   \+ compound(Term) -> Plain = Term
    ;   Term = Module:Inner, atom(Module), sub_atom(Module, 0, _, _, random_) -> unqualified(Inner, Plain)
    ;   mapargs(unqualified, Term, Plain)
    ).

% Each call of a counterexample that has several is an entry.
from_outside((First, Second), (A, B), Calls, Rest) :- !, from_outside(First, A, Calls, Later), from_outside(Second, B, Later, Rest).
from_outside(once(Query), once(Goal), Calls, Rest) :- !, from_outside(Query, Goal, Calls, Rest).
from_outside(Call, at(entry, Call), [Call|Rest], Rest).

% In a plain program a program point does nothing.
user:check(_).
user:message_hook(_, warning, _).

		 /* One run */

observe(Module, Query, Goal, limits(Fuel, Answers, Inferences)) :-
    (   current_predicate(Module:fact/1)
    ->  retractall(Module:fact(_)),
        forall(initially(Fact), assertz(Module:Fact))
    ;   true
    ),
    nb_setval(fuel, Fuel),
    set_prolog_flag(occurs_check, error),
    catch(call_with_inference_limit(answers(Query, Goal, Answers), Inferences, Result), Ball, true),
    set_prolog_flag(occurs_check, false),
    (   nonvar(Ball) -> report(Ball)
    ;   Result == inference_limit_exceeded -> report(stop(exhausted))
    ;   report(stop(finished))
    ).

answers(Query, Goal, Most) :-
    Count = count(0),
    \+ \+ ignore(( Goal, write_answer(Query), count(Count, N), N >= Most )).

count(Count, N) :- arg(1, Count, M), N is M + 1, nb_setarg(1, Count, N).

report(stop(violated(Cause, First, Also))) :- !,
    forall(member(Kind-Line, First), format("first\t~w\t~w~n", [Kind, Line])),
    forall(member(Kind-Line, Also), format("also\t~w\t~w~n", [Kind, Line])),
    format("run\t~w~n", [Cause]).
report(stop(Why)) :- !, format("run\t~w~n", [Why]).
report(error(assertion_violation(Kind, _, _:Line), _)) :- !, format("first\t~w\t~w~nrun\tviolated~n", [Kind, Line]).
report(error(occurs_check(_,_), _)) :- !, report(stop(cyclic)).
report(error(resource_error(_), _)) :- !, report(stop(exhausted)).
report(_) :- report(stop(raised)).

% An answer is written in prefix form, so that reading it needs no Prolog parser. A huge one is left out.
write_answer(replayed) :- !.
write_answer(Query) :-
    copy_term_nat(Query, Answer),
    term_variables(Answer, Variables),
    (   tokens([Answer], Variables, 150, Tokens)
    ->  atomic_list_concat([answer|Tokens], Line), writeln(Line)
    ;   true
    ).

tokens([], _, _, []).
tokens([Term|Terms], Variables, Room, ['\t', Tag, Text|Tokens]) :-
    succ(Left, Room),
    (   compound(Term)
    ->  compound_name_arguments(Term, Name, Arguments), length(Arguments, Arity),
        Tag = c, atomic_list_concat([Arity, :, Name], Text), append(Arguments, Terms, Next)
    ;   Next = Terms,
        (   var(Term) -> Tag = v, once(( nth0(Text, Variables, Variable), Variable == Term ))
        ;   integer(Term) -> Tag = i, Text = Term
        ;   float(Term) -> Tag = f, Text = Term
        ;   Term == [] -> Tag = a, Text = '[]'
        ;   atom(Term), Tag = a, Text = Term
        )
    ),
    tokens(Next, Variables, Left, Tokens).

		 /* Goals */

% at(+Site, +Goal): Site is a line, caught(Line) under a catch/3 of the same clause, or `entry`.
% The program's own exceptions travel as raised(Ball), so an error that is seen bare comes from the goal at hand,
% and stop(Why) passes every catch/3 of the program.
at(Site, Goal) :-
    nb_getval(fuel, Fuel),
    ( succ(Left, Fuel) -> nb_setval(fuel, Left) ; throw(stop(exhausted)) ),
    (   \+ callable(Goal) -> builtin(Site, Goal)
    ;   defined(Goal, Calls, Promises) -> own(Site, Goal, Calls, Promises)
    ;   special(Goal, Site, Replacement) -> call(Replacement)
    ;   builtin(Site, Goal)
    ).

own(Site, Goal, Calls, Promises) :-
    (   Calls = calls(Line, Pre)
    ->  ( holds(Pre) -> held(calls, Line) ; site_violated(Site, violated, [calls-Line]) ),
        site_held(Site)
    ;   true
    ),
    applicable(Promises, Successes, Comps),
    current(Module),
    Count = count(0),
    (   Module:Goal,
        count(Count, N),
        convlist(broken_success, Successes, Broken),
        convlist(too_many(N), Comps, Excess),
        violate_first(Broken, Excess)
    ;   Comps \== [],
        arg(1, Count, N),
        convlist(too_few(N), Comps, Lacking),
        violate_first(Lacking, []),
        fail
    ).

applicable([], [], []).
applicable([Pre-Promise|Promises], Successes, Comps) :-
    (   \+ holds(Pre) -> applicable(Promises, Successes, Comps)
    ;   Promise = success(_,_) -> Successes = [Promise|Rest], applicable(Promises, Rest, Comps)
    ;   Comps = [Promise|Rest], applicable(Promises, Successes, Rest)
    ).

broken_success(success(Line, Post), success-Line) :- ( holds(Post) -> held(success, Line), fail ; true ).

too_many(N, comp(Line, Global), comp-Line) :- answers_allowed(Global, _, Most), N > Most.

% A global property has been seen to hold only once the call has given all its answers.
too_few(N, comp(Line, Global), comp-Line) :- answers_allowed(Global, Least, _), ( N < Least -> true ; held(comp, Line), fail ).

answers_allowed(is_det, 0, 1).
answers_allowed(semidet, 0, 1).
answers_allowed(det, 1, 1).
answers_allowed(not_fails, 1, inf).
answers_allowed(multi, 1, inf).
answers_allowed(fails, 0, 0).

% Of the conditions that one exit violates, post-conditions come before global properties, each in the source's order.
violate_first(Earlier, Later) :-
    append(Earlier, Later, All),
    ( All = [First|Also] -> throw(stop(violated(violated, [First], Also))) ; true ).

special(check(Formula), Site, point(Line, Formula)) :- line(Site, Line).
special((A, B), Site, (at(Site, A), at(Site, B))).
special(catch(Goal, Catcher, Recovery), _, catch(Goal, raised(Catcher), Recovery)).
special(throw(Ball), Site, (site_held(Site), throw(raised(Ball)))) :- nonvar(Ball).
special(outside:Goal, Site, outside_call(Site, Goal)).
special([_|_], _, throw(stop(undecided))).
special(fact(X), _, Module:fact(X)) :- current(Module).
special(setarg(N, Term, Value), Site, (builtin(Site, setarg(N, Term, Value)), finite(Term))).
special(memberchk(X, Xs), Site, (finite_member(X, Xs), builtin(Site, memberchk(X, Xs)))).
special(X is Expression, Site, (builtin(Site, X is Expression), modest(X))).
special(Goal, Site, builtin(Site, Module:Goal)) :-
    functor(Goal, Name, 1), memberchk(Name, [assertz, asserta, retract, retractall]), current(Module).
special(Goal, Site, builtin(Site, Routed)) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, [Closure|Arguments]),
    memberchk(Name, [call, maplist, foldl, include, exclude]),
    ( Name == call, Arguments == [] -> \+ is_control(Closure) ; true ),
    compound_name_arguments(Routed, Name, [via(Site, Closure)|Arguments]).

is_control(Goal) :- nonvar(Goal), functor(Goal, Name, _), memberchk(Name, [at, ',', ;, ->, *->, \+, !]).

point(Line, Formula) :- ( holds(Formula) -> held(point, Line) ; violate_first([point-Line], []) ).

finite(Term) :- ( acyclic_term(Term) -> true ; throw(stop(cyclic)) ).

% SWI-Prolog's memberchk/2 runs on past an error of the occurs check, until it crashes. member/2 raises that error first.
finite_member(X, Xs) :- \+ \+ ( copy_term_nat(X-Xs, Y-Ys), ignore(member(Y, Ys)) ).

modest(X) :- ( abs(X) < 1.0e30 -> true ; throw(stop(exhausted)) ).

% What a closure violates is reported at the goal that calls it, or that hands it to a library predicate.
via(Site, Closure) :- at(Site, Closure).
via(Site, Closure, A) :- extended(Site, Closure, [A]).
via(Site, Closure, A, B) :- extended(Site, Closure, [A,B]).
via(Site, Closure, A, B, C) :- extended(Site, Closure, [A,B,C]).

extended(Site, Closure, Extra) :-
    (   \+ callable(Closure) -> builtin(Site, Closure)
    ;   Closure = Module:Name -> Goal =.. [Name|Extra], at(Site, Module:Goal)
    ;   Closure =.. Parts, append(Parts, Extra, All), Goal =.. All, at(Site, Goal)
    ).

builtin(Site, Goal) :-
    (   catch(Goal, error(Error, Context), raised(Site, Error, Context))
    *-> site_held(Site)
    ;   site_held(Site), fail
    ).

raised(Site, Error, Context) :-
    (   ( Error = occurs_check(_,_) ; Error = resource_error(_) ) -> throw(error(Error, Context))
    ;   integer(Site), ( Error = instantiation_error ; Error = type_error(_,_) ) -> site_violated(Site, misused, [])
    ;   throw(raised(error(Error, Context)))
    ).

line(caught(Line), Line) :- !.
line(Line, Line) :- integer(Line).

site_held(Site) :- ( line(Site, Line) -> held(site, Line) ; true ).

site_violated(Site, Cause, Others) :-
    ( line(Site, Line) -> First = [site-Line|Others] ; First = Others ),
    throw(stop(violated(Cause, First, []))).

held(Kind, Line) :- ( evaluated(Line, Kind) -> true ; assertz(evaluated(Line, Kind)) ).

		 /* Properties */

% A property holds when it succeeds without binding anything: it runs on a copy whose variables refuse to be bound.
% The occurs check objects before a variable can refuse, but that binding would have been refused too.
holds(true) :- !.
holds((A, B)) :- !, holds(A), holds(B).
holds((A ; B)) :- !, ( holds(A) -> true ; holds(B) ).
holds(Literal) :-
    current(Module),
    \+ \+ ( copy_term_nat(Literal, Copy), term_variables(Copy, Variables), maplist(make_rigid, Variables),
            catch(Module:Copy, error(occurs_check(_,_), _), fail) ).

make_rigid(Variable) :- put_attr(Variable, oracle, rigid).

attr_unify_hook(rigid, _) :- fail.

int(X) :- integer(X).
flt(X) :- float(X).
num(X) :- number(X).
atm(X) :- atom(X).
list(Xs) :- is_list(Xs).
list(Type, Xs) :- is_list(Xs), current(Module), maplist(Module:Type, Xs).

step(Closure) :- maps(Closure, int, int).
namer(Closure) :- maps(Closure, int, atm).
mapper(From, To, Closure) :- maps(Closure, From, To).

% Conformance is known by construction. A run that asks about any other closure is dropped.
maps(Closure, From, To) :-
    callable(Closure),
    ( closure_type(Closure, Type) -> Type == (From -> To) ; throw(stop(undecided)) ).

closure_type(inc, (int -> int)).
closure_type(square, (int -> int)).
closure_type(add(N), Type) :- ( integer(N) -> Type = (int -> int) ; atom(N), Type = none ).
closure_type(sign_name, (int -> atm)).
closure_type(shout, (atm -> atm)).
closure_type(erratic, (int -> key)).
closure_type(outside:Name, (int -> int)) :- memberchk(Name, [negate, neighbour, halve, same]).
closure_type(outside:Name, (int -> atm)) :- memberchk(Name, [parity, any_name]).

% Conformers that outside callers bring. The program knows only their property, whose pre-condition is their own.
outside_call(Site, Goal) :-
    arg(1, Goal, X),
    ( integer(X) -> site_held(Site), outside:Goal ; site_violated(Site, violated, []) ).

outside:(negate(X, Y) :- Y is -X).
outside:(neighbour(X, Y) :- ( Y is X + 1 ; Y is X - 1 )).
outside:(halve(X, Y) :- X mod 2 =:= 0, Y is X // 2).
outside:same(X, X).
outside:(parity(X, Y) :- ( X mod 2 =:= 0 -> Y = even ; Y = odd )).
outside:(any_name(_, Y) :- ( Y = red ; Y = other )).

% What an instrumented program may need. Only the predicates that a file reaches are copied into it, under names of its own.
% A "targets" directive limits the clauses that follow it.

% Checking without binding

% The variables are still unbound and distinct.
h_intact(Variables) :- term_variables(Variables, Now), Now == Variables.

% A property runs on a copy with no attributes, so that it binds nothing and wakes no delayed goal.
h_detach(Terms, Copies, Variables) :-
    (   ground(Terms) -> Copies = Terms, Variables = []
    ;   h_plain_copy(Terms, Copies), term_variables(Copies, Variables)
    ).

% A property that raises one of these errors does not hold. Any other error is the program's own.
h_reject(Error, Context) :- \+ h_unfit(Error), throw(error(Error, Context)).
h_unfit(instantiation_error).
h_unfit(type_error(_, _)).
h_unfit(domain_error(_, _)).
h_unfit(evaluation_error(_)).

% A term that is too unbound to test may yet come to have the property.
h_reject_compat(Error, Context) :- ( Error == instantiation_error -> true ; h_reject(Error, Context) ).

h_evaluable(Term) :- \+ \+ catch(_ is Term, error(Error, _), Error = evaluation_error(_)).

h_unary(Type, Variables, Term) :- call(Type, Term, Variables).

h_violation(Kind, Indicator, Place, Goal, Required) :-
    throw(error(assertion_violation(Kind, Indicator, Place), hiord(Goal, Required))).

% Closures

h_closure_violation(Kind, Closure, Arguments, Place, Required) :-
    h_unwrap(Closure, Plain),
    Plain =.. [Name|Given],
    h_append(Given, Arguments, All),
    Goal =.. [Name|All],
    functor(Goal, _, Arity),
    h_violation(Kind, Name/Arity, Place, Goal, Required).

h_append([], Ys, Ys).
h_append([X|Xs], Ys, [X|Zs]) :- h_append(Xs, Ys, Zs).

h_map([], _, []).
h_map([X|Xs], Closure, [Y|Ys]) :- call(Closure, X, Y), h_map(Xs, Closure, Ys).

% A closure that cannot be wrapped is remembered, with its watcher, until backtracking or until 64 newer ones are.
h_remember(Closure, Arity, Watcher) :-
    h_bare(Closure, Key),
    h_remembered(Known),
    (   h_known(Known, w(Key, Arity, Watcher)) -> true
    ;   h_newest([w(Key, Arity, Watcher)|Known], 64, Kept), h_set_remembered(Kept)
    ).
h_known([Entry|Rest], Sought) :- ( Entry == Sought -> true ; h_known(Rest, Sought) ).
h_newest([], _, []).
h_newest([X|Xs], Room, Kept) :- ( Room =:= 0 -> Kept = [] ; Kept = [X|Ys], Less is Room - 1, h_newest(Xs, Less, Ys) ).

h_watchers(Closure, Arity, ChecksCalls, Watched) :-
    h_bare(Closure, Key), h_remembered(Known), h_watchers(Known, Key, Arity, ChecksCalls, Closure, Watched).
h_watchers([], _, _, _, Closure, Closure).
h_watchers([w(Pattern, N, Watcher)|Rest], Key, Arity, ChecksCalls, Closure, Watched) :-
    (   N =:= Arity, subsumes_term(Pattern, Key) -> Next = call(Watcher, ChecksCalls, Closure) ; Next = Closure ),
    h_watchers(Rest, Key, Arity, ChecksCalls, Next, Watched).

% The closure that a watcher stands for, with no module.
h_unwrap(Closure, Plain) :-
    h_bare(Closure, Bare),
    (   Bare = call(_, _, Inner) -> h_unwrap(Inner, Plain)
    ;   functor(Bare, Name, Arity), Arity > 0, sub_atom(Name, 0, _, _, hiord_), sub_atom(Name, _, _, _, '_watch_')
    ->  arg(Arity, Bare, Inner), h_unwrap(Inner, Plain)
    ;   Plain = Bare
    ).

h_goal_of(Closure, Extra, Goal) :-
    callable(Closure), functor(Closure, Name, Given), Arity is Given + Extra, functor(Goal, Name, Arity).

% Ciao's predicate abstractions: each call renames the variables that are not shared.
h_abstraction(Shared, Parameters, Body, Arguments) :-
    copy_term(a(Shared, Parameters, Body), a(Shared, Arguments, Goal)), call(Goal).

:- targets(swi).

h_plain_copy(Term, Copy) :- copy_term_nat(Term, Copy).
h_mark(Seen) :- nb_setarg(1, Seen, yes).
h_bare(Closure, Bare) :- strip_module(Closure, _, Bare).
h_defined_in(Closure, Extra, Home) :-
    strip_module(Closure, Module, Bare),
    h_goal_of(Bare, Extra, Goal),
    ( functor(Goal, call, _) -> true ; predicate_property(Module:Goal, defined) -> true ),
    ( predicate_property(Module:Goal, imported_from(From)) -> Home = From ; Home = Module ).
h_remembered(Known) :- ( nb_current(hiord_closures, Value) -> Known = Value ; Known = [] ).
h_set_remembered(Known) :- b_setval(hiord_closures, Known).

:- targets(gnu).

h_plain_copy(Term, Copy) :- copy_term(Term, Copy).
h_mark(Seen) :- setarg(1, Seen, yes, false).
h_bare(Closure, Closure).
h_defined_in(Closure, Extra, user) :- h_goal_of(Closure, Extra, Goal), predicate_property(Goal, _), !.
h_remembered(Known) :- g_read(hiord_closures, Value), ( Value == 0 -> Known = [] ; Known = Value ).
h_set_remembered(Known) :- g_link(hiord_closures, Known).

:- targets(ciao).

h_plain_copy(Term, Copy) :- copy_term_nat(Term, Copy).
h_mark(Seen) :- '$setarg'(1, Seen, yes, true).
h_bare(Closure, Bare) :-
    (   var(Closure) -> Bare = Closure
    ;   Closure = '$:'(Inner) -> h_bare(Inner, Bare)
    ;   Closure = 'PAEnv'(Written, _) -> ( nonvar(Written), Written \= [], Written \= [_|_] -> Bare = Written ; Bare = '' )
    ;   Bare = Closure
    ).
h_defined_in(Closure, _, user) :- nonvar(Closure), \+ number(Closure).

% Calls each subject(Module, Name/Arity, MetaPositions) on a pool of terms, and prints the effects that it sees.

:- dynamic seen/1.

probe :- assertz(seen(calls)).
probe(_) :- probe.
probe(_, _) :- probe.

sample(_).
sample(1).
sample(k).
sample(user:probe).
sample(f(k, g(k))).
sample([k-1, j-2]).
sample([user:probe]).
sample([portray_goal(user:probe)]).
sample("~@").

main :-
    set_random(seed(1)),
    open_null_stream(Null),
    stream_property(Out, alias(user_output)),
    set_stream(Null, alias(user_error)),
    set_output(Null),
    forall(subject(Module, Indicator, Metas), try(Module, Indicator, Metas, Out)),
    format(Out, "finished~n", []).

try(Module, Name/Arity, Metas, Out) :-
    retractall(seen(_)),
    forall(arguments(Arity, Metas, Arguments), ( Goal =.. [Name|Arguments], watch(Module:Goal) )),
    forall(distinct(Effect, seen(Effect)), format(Out, "~w ~w/~w ~w~n", [Effect, Name, Arity, Module])).

arguments(Arity, Metas, Arguments) :-
    findall(Position, between(1, Arity, Position), Positions),
    (   Arity =< 3
    ->  maplist(argument(Metas, sample), Positions, Arguments)
    ;   between(1, 500, _), maplist(argument(Metas, any_sample), Positions, Arguments)
    ).

argument(Metas, Pool, Position, Term) :- ( memberchk(Position, Metas) -> Term = true ; call(Pool, Shared), duplicate_term(Shared, Term) ).

any_sample(Term) :- findall(Each, sample(Each), All), random_member(Term, All).

watch(Module:Goal) :-
    duplicate_term(Goal, Before),
    (   catch(call_with_inference_limit(Module:Goal, 2000, _), _, fail)
    ->  ( term_attvars(Goal, []) -> true ; assertz(seen(delays)) ),
        ( copy_term_nat(Goal, After), subsumes_term(Before, After) -> true ; assertz(seen(mutates)) ),
        ( nb_current(k, _) -> nb_delete(k), assertz(seen(sets)) ; true )
    ;   true
    ).

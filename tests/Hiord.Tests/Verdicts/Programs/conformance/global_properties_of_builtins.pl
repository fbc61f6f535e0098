% A built-in that is passed as a closure has the global properties that it has as a goal.
:- module(global_properties_of_builtins, [tested/0, counted/0, compared/0, enumerated/0]).

/*@ test := { :- comp _(X) : int(X) + semidet. }.
    source := { :- comp _(X) : var(X) + semidet. }.
    total := { :- comp _(X) : int(X) + not_fails. }. */

/*@ :- pred with_test(T) : test(T). */
with_test(T) :- call(T, 1).
/*@ :- pred with_source(S) : source(S). */
with_source(S) :- call(S, _).
/*@ :- pred with_total(T) : total(T). */
with_total(T) :- call(T, 1).

tested :- with_test(=<(18)).                %~ site checked
counted :- with_test(between(1, 3)).        %~ site checked
compared :- with_total(=<(0)).              %~ site check; says so that it is not_fails
enumerated :- with_source(between(1, 3)).   %~ site check

% Goals that are passed on, caught or qualified are linted too.
%~ quiet
:- module(hidden_goals, [final/2, private/1, tried/1, wrong/1, optional/1, described/1, asked/1]).

:- meta_predicate logged(0).
logged(Goal) :- nb_setval(last, Goal).

check_size(_).

unreached(X) :- logged((
    check_size(X),
    store_it(X),                                            %~ finding undefined-predicate
    maplist(tidy_up, X))).                                  %~ finding undefined-predicate; says tidy_up/1
guarded(X) :- logged((current_predicate(extra/1), extra(X))).
cleaned(X) :- call_cleanup(check_size(X), release(X)).      %~ finding undefined-predicate

final(Xs, X) :- lists:lsat(Xs, X).                          %~ finding undefined-predicate
private(X) :- lists:member_(X, _, _).

tried(X) :- catch(from_a_plugin(X), _, fail).
wrong(X) :- catch(check_size(X, 10), _, fail).              %~ finding undefined-predicate; says there is check_size/1
optional(X) :- catch(check_size(X, 10), error(existence_error(procedure, _), _), true).

described(Head) :- predicate_property(Head, dynamic), describe(Head).   %~ finding undefined-predicate
asked(X) :- current_predicate(open_plugin/1), close_plugin(X).

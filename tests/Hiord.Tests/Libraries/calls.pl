% Generates the calls that trial.pl makes.

% Starts from the pre-condition of some claim, fills in the rest by chance, and sometimes spoils an argument.
t_generate_call(Call, Metas, Claims) :-
    t_pick(Claims, claim(_, Head, Pre, What)),
    ( What = success(Post), t_random(4, 0) -> Formula = (Pre, Post) ; Formula = Pre ),
    copy_term(Head-Formula, Draft-Wanted),
    term_variables(Draft, Arguments),
    term_variables(Arguments-Wanted, All),
    t_append(Arguments, Types, All),
    t_pick_types(Types),
    ( t_satisfy(Wanted, 4) -> true ; true ),
    Draft =.. [Name|Drafted],
    t_pick([lists, lists, mixed, mixed, texts, numbers], Theme),
    t_fill(Drafted, Metas, Theme, Filled),
    t_unmark(Filled, Final),
    Call =.. [Name|Final],
    t_alias(Final, Metas),
    !.

t_pick_types([]).
t_pick_types([Type|Types]) :- t_pick([int, atm, term], Type), t_pick_types(Types).

t_fill([], [], _, []).
t_fill([Draft|Drafts], [Meta|Metas], Theme, [Argument|Arguments]) :-
    t_random(12, Chance),
    (   Meta \== plain
    ->  findall(Closure, t_closure(Meta, Closure), Closures), t_pick(Closures, Argument)
    ;   Chance =:= 0
    ->  t_any(mixed, Argument)
    ;   nonvar(Draft)
    ->  Argument = Draft
    ;   Chance < 5
    ->  true
    ;   t_any(Theme, Argument)
    ),
    t_fill(Drafts, Metas, Theme, Arguments).

t_alias(Arguments, Metas) :-
    t_random(12, Chance),
    term_variables(Arguments, Variables),
    ( Chance =:= 0, Variables = [X, _|_], \+ t_member(0, Metas) -> t_pick(Variables, X) ; true ).

% While a call is drafted, t_free marks a place that is to stay unbound.
t_unmark(Term, Plain) :-
    (   var(Term) -> Plain = Term
    ;   Term == t_free -> true
    ;   compound(Term), catch(Term =.. [Name|Arguments], _, fail) -> t_unmark_each(Arguments, Plains), Plain =.. [Name|Plains]
    ;   Plain = Term
    ).

t_unmark_each([], []).
t_unmark_each([X|Xs], [Y|Ys]) :- t_unmark(X, Y), t_unmark_each(Xs, Ys).

% Any of the arguments are freed, as separate variables or as one; or one is spelt otherwise, and at most one is freed.
t_variation(Arguments, Metas, Freed) :-
    t_free_some(Arguments, Metas, Freed),
    ( true ; term_variables(Freed, [X, Y|Others]), t_all_equal([Y|Others], X) ).
t_variation(Arguments, Metas, Varied) :-
    t_replace_one(Arguments, Metas, X, Y, Respelled),
    findall(Other, t_spelling(X, Other), Others),
    sort(Others, Spellings),
    t_member(Y, Spellings),
    Y \== X,
    ( Varied = Respelled ; t_replace_one(Respelled, Metas, Old, _, Varied), Old \== Y ).

t_all_equal([], _).
t_all_equal([X|Xs], X) :- t_all_equal(Xs, X).

t_free_some([], [], []).
t_free_some([X|Xs], [Meta|Metas], [Y|Ys]) :- ( Y = X ; Meta == plain, nonvar(X) ), t_free_some(Xs, Metas, Ys).

t_replace_one([X|Xs], [plain|_], X, Y, [Y|Xs]).
t_replace_one([Z|Xs], [_|Metas], X, Y, [Z|Ys]) :- t_replace_one(Xs, Metas, X, Y, Ys).

% The same value as another kind of term, which a lenient built-in takes for equal.
t_spelling(X, Y) :- catch(t_text(X, Codes), _, fail), t_spelled(Codes, Y).
t_spelling(X, Y) :- integer(X), ( Y is float(X) ; Y = X + 0 ; X > 0, catch(char_code(_, X), _, fail), t_spelled([X], Y) ).
t_spelling(X, Y) :- atom(X), catch(char_code(X, Y), _, fail).
t_spelling(X, [Y|Rest]) :- nonvar(X), X = [First|Rest], ( true ; t_spelling(First, Y) ).
t_spelling(X, [First|_]) :- nonvar(X), X = [First|_].
t_spelling(X, Y) :- compound(X), catch(X =.. [Name, Inner], _, fail), t_spelling(Inner, Other), Y =.. [Name, Other].

t_text(X, Codes) :- ( atomic(X) -> name(X, Codes) ; X = [First|_], atom(First) -> atom_chars(Atom, X), name(Atom, Codes) ; atom_codes(_, X), Codes = X ).

t_spelled(Codes, Codes).
t_spelled(Codes, X) :- atom_codes(X, Codes).
t_spelled(Codes, X) :- atom_codes(Atom, Codes), atom_chars(Atom, X).
t_spelled(Codes, X) :- catch(number_codes(X, Codes), _, fail).
t_spelled(Codes, X) :- t_dialect(swi), call(string_codes, X, Codes).

t_satisfy(true, _) :- !.
t_satisfy((A, B), Depth) :- !, t_satisfy(A, Depth), t_satisfy(B, Depth).
t_satisfy((A ; B), Depth) :- !, t_pick([A, B, B], Choice), t_satisfy(Choice, Depth).
t_satisfy(call(Type, X), Depth) :- !, t_applied(Type, X, Literal), t_satisfy(Literal, Depth).
t_satisfy(var(X), _) :- !, ( var(X) -> X = t_free ; true ).
t_satisfy(oneof(Values, X), _) :- !, t_pick(Values, X).
t_satisfy(standard_type(Type), _) :- !, t_pick([any, atom, integer, list, nonneg, list(atom), oneof([a, b]), between(0, 3)], Type).
t_satisfy(Literal, Depth) :-
    functor(Literal, _, Arity),
    arg(Arity, Literal, X),
    (   nonvar(X)
    ->  true
    ;   t_unfolds(Literal)
    ->  findall(Literal-Body, t_property(Literal, Body), [Simplest|Others]),
        t_append(Others, Others, Likely),
        ( Depth =:= 0 -> Literal-Chosen = Simplest ; t_pick([Simplest|Likely], Literal-Chosen) ),
        Less is max(0, Depth - 1),
        t_satisfy(Chosen, Less)
    ;   t_pick([mixed, texts, numbers, lists], Theme),
        t_pool(Theme, Values),
        findall(X, ( t_member(X, Values), t_formula(Literal) ), Fitting),
        ( t_pick(Fitting, X) -> true ; t_satisfy(Literal, Depth) )
    ).

t_unfolds(Literal) :-
    functor(Literal, Name, _),
    t_member(Name, [list, partial_list, non_empty_list, univ_list, maybe, pair, assoc, heap, heap_top, heap_tree, ugraph, codes, chars]).

t_any(Theme, X) :- t_pool(Theme, Values), t_pick(Values, X).

t_values(numbers, [0, 0, 1, 1, 2, 2, 3, 5, -1, -7, 97, 49, 300, 1.0, 0.5, -2.5, inf, infinite, 1+2|More]) :-
    ( t_dialect(swi) -> Half is rdiv(1, 2), More = [Half] ; More = [] ).
t_values(texts, [a, b, '1', ab, abc, '12', '', ' ', 'a b', 'A', 'f(X)', '1.5', 12, 1, 1.5, [], [a], [a, b], ['1', '2'], [97, 98],
                 [49, 50], [32, 49, 46, 53, 32, 97], [65, 98, 10], [10], [32, 32, 97], [45, 49], [102, 70]|More]) :-
    ( t_dialect(swi) -> t_strings([a, ab, '12', '', 'a b', ' '], Strings), More = [[0], [955], [55296], '[]'|Strings] ; More = [] ).
t_values(lists, [[], [], [_], [a], [1], [1, 2], [2, 1, 2], [3, 1, 2, 5, 4], [a, b], [b, a, c], [a, 1, f(_)], [X, _, X], [1.5, 2], [1, 1.0],
                 [a|_], [1, 2|_], [a|b], [[], [a], [b, c]], [[1, 2], [3, 4]], [[1|_]], [a-1], [b-2, a-1, b-3], [_-_, a-x], [1-a, 2-b, 3-c],
                 [f(1), g(a)], [f=2], [f, 1], 0, 1, 2, a, b, f(_)]).
t_values(mixed, [_, a, b, [], 0, 1, 2, -1, 1.5, 97, true, false, <, =, >, @<, @>=, f(x), f(_), g(X, X), g(_, 1), a-1, a/1, [a], [1, 2], [a|_], [a|b],
                 [_], t, text_in, text_out, 'output.txt', read, write, xfx, alpha, digit(_), to_lower(_), upper(_), cputime,
                 bounded, atom(_), codes(_), chars(_), '~w', '~a~n'|More]) :-
    (   t_dialect(swi)
    ->  t_strings([a, '12'], Strings),
        call(compound_name_arity, Empty, f, 0),
        call(dict_create, Dict, tag, [a-1]),
        stream_property(Blob, alias(user_error)),
        More = [Empty, Dict, Blob, string(_), 55296, 1114112|Strings]
    ;   More = []
    ).

t_strings([], []).
t_strings([Atom|Atoms], [String|Strings]) :- call(atom_string, Atom, String), t_strings(Atoms, Strings).

t_closure(0, Goal) :- t_member(Goal, [true, fail, _ = 1, t_member(_, [2, 1, 2]), throw(ball)]).
t_closure(1, Goal) :- t_member(Goal, [integer, atom, =(a), t_one_of([1, a, 2]), <(1)]).
t_closure(2, Goal) :- t_member(Goal, [=, t_at_most, succ, t_wrap, t_one_of]).
t_closure(2, t_rank).
t_closure(3, Goal) :- t_member(Goal, [compare, t_join, t_either, t_by_first, t_backwards]).
t_closure(Extra, t_join) :- integer(Extra), Extra > 3.

t_one_of(Values, X) :- nonvar(Values), t_member(X, Values).
t_at_most(X, Y) :- ground(X-Y), X @=< Y.
t_wrap(X, w(X)).
t_rank(X, Order) :- compare(Order, X, 2).
t_either(X, _, X).
t_either(_, Y, Y).
t_by_first(Order, X-_, Y-_) :- compare(Order, X, Y).
t_backwards(Order, X, Y) :- compare(Order, Y, X).
t_join(A, B, j(A, B)).
t_join(A, B, C, j(A, B, C)).
t_join(A, B, C, D, j(A, B, C, D)).
t_join(A, B, C, D, E, j(A, B, C, D, E)).
t_join(A, B, C, D, E, F, j(A, B, C, D, E, F)).

% Tries library assertions and models on a real Prolog system, with seeded generated calls. Runs in SWI-Prolog and GNU Prolog.
%
% The facts that it works on are appended to this text:
%   t_dialect(Dialect).                     t_calls(CallsPerPredicate).
%   t_subject(Library, Module, Head, Metas).  Each of Metas is the number of extra arguments of a closure, or `plain`.
%   t_uses_streams(Head).
%   t_claim(Library, Declaration).          t_model(Library, Head, Body).          t_property(Head, Body).
% So are calls.pl and examples.pl. It writes report.txt, with a line for each claim that was `broken` or `untried`,
% and one for each predicate `tried`.
% Every name here starts with t_, so that no generated call can reach one.

:- dynamic(t_seed/1).
:- dynamic(t_answer/1).
:- dynamic(t_seen/2).
:- dynamic(t_steps/1).
:- dynamic(t_varied/1).
:- dynamic(t_pool/2).

t_main :-
    open('report.txt', write, _, [alias(t_report)]),
    t_for_each(t_values(Theme, Values), assertz(t_pool(Theme, Values))),
    t_for_each(( t_subject(Library, Module, Head, Metas), t_exists(Module, Head) ), t_try_predicate(Library, Module, Head, Metas)),
    t_report([finished]),
    close(t_report).

t_try_predicate(Library, Module, Head, Metas) :-
    functor(Head, Name, Arity),
    atom_codes(Name, Codes),
    t_sum(Codes, Arity, Seed),
    retractall(t_seed(_)),
    assertz(t_seed(Seed)),
    retractall(t_seen(_, _)),
    retractall(t_varied(_)),
    findall(Claim, t_claim_of(Library, Head, Claim), Claims),
    t_calls(Most),
    ( Arity =:= 0 -> Calls = 1 ; Calls = Most ),
    t_write_file('input.txt', '1. f(x).\nabc.\n'),
    t_for_each(t_member(File, ['empty.txt', 'bytes.bin']), t_write_file(File, '')),
    Subject = subject(Library, Module, Metas, Claims),
    t_for_each(t_example(Head), t_try_and_vary(Subject, Head, always)),
    t_for_each(( between(1, Calls, _), t_generate_call(Head, Metas, Claims) ), t_try_and_vary(Subject, Head, at_first)),
    t_for_each(( t_member(claim(Id, _, _, _), Claims), \+ t_seen(Id, _) ), t_report([untried, Library:Name/Arity, Id])),
    t_report([tried, Library:Name/Arity]).

% claim(Id, Head, Pre, What): a claim with no variable in common with any other.
t_claim_of(Library, Head, claim(Id, Own, Pre, What)) :-
    functor(Head, Name, Arity),
    functor(Own, Name, Arity),
    (   t_claim(Library, Declaration),
        t_parts(Declaration, Own, Pre, What),
        copy_term(Declaration-What, Whole-Part),
        numbervars(Whole, 0, _),
        functor(What, Kind, _),
        ( Kind == comp -> Id = Whole/Part ; Id = Whole/Kind )
    ;   \+ \+ t_model(Library, Own, _),
        Id = model,
        Pre = true,
        ( t_claim(Library, Declaration), t_parts(Declaration, Own, _, comp(approximate)) -> What = covers ; What = same )
    ).

t_parts(safe(Claim), Head, Pre, safe) :- t_head(Claim, Head, Pre).
t_parts(needs(Claim), Head, Pre, needs) :- t_head(Claim, Head, Pre).
t_parts(exact(Claim), Head, Pre, What) :- t_head(Claim, Head, Pre), ( What = safe ; What = needs ).
t_parts(success(=>(Claim, Post)), Head, Pre, success(Post)) :- t_head(Claim, Head, Pre).
t_parts(comp(Head:Pre0), Head, Pre, comp(Global)) :- Pre0 = Pre+Globals, t_conjunct(Globals, Global).
t_parts(comp(Head+Globals), Head, true, comp(Global)) :- t_conjunct(Globals, Global).

t_head(Claim, Head, Pre) :- ( Claim = Own:Given -> Head = Own, Pre = Given ; Head = Claim, Pre = true ).

t_conjunct(Formula, Part) :- ( Formula = (A, B) -> ( t_conjunct(A, Part) ; t_conjunct(B, Part) ) ; Part = Formula ).

% One call

% The variations of an answer reach the modes and the leniencies that blind choice would miss.
t_try_and_vary(Subject, Call, When) :-
    t_try(Subject, Call, Answers),
    Answers = [Answer|_],
    t_small(Answer),
    findall(x, t_varied(_), Varied),
    length(Varied, Count),
    t_calls(Calls),
    ( When == always -> true ; Count < Calls // 20, assertz(t_varied(Count)) ),
    Subject = subject(_, _, Metas, _),
    Answer =.. [Name|Arguments],
    t_for_each(( t_variation(Arguments, Metas, Others), Next =.. [Name|Others] ), t_try(Subject, Next, _)).

t_try(subject(Library, Module, _, Claims), Call, Answers) :-
    \+ t_left_out(Call),
    t_run(t_in(Module, Call), Call, 4000, Answers, End),
    t_for_each(t_member(Claim, Claims), t_judge(Library, Call, Answers, End, Claim)).

% The large numbers are there as codes, and not as sizes.
t_left_out(Call) :-
    Call =.. [Name|Arguments],
    t_member(Name, [length, functor, compound_name_arity, tab]),
    t_member(Size, Arguments), integer(Size), Size > 100.

% GNU Prolog overwrites a position with the sub-atom when the two are one variable. The standard has the call fail.
t_left_out(sub_atom(_, Before, Length, After, Part)) :-
    \+ t_dialect(swi),
    var(Part), t_member(Position, [Before, Length, After]), Position == Part.

t_judge(Library, Call, Answers, End, claim(Id, Head, Pre, What)) :-
    (   \+ t_seen(Id, broken),
        t_verdict(What, Library, Head, Pre, Call, Answers, End, Verdict)
    ->  ( t_seen(Id, Verdict) -> true ; assertz(t_seen(Id, Verdict)) ),
        ( Verdict == broken -> t_report([broken, Library, Id, by, Call, giving, Answers, End]) ; true )
    ;   true
    ).

% Fails where the claim says nothing about this call.
t_verdict(safe, _, Head, Pre, Call, _, End, Verdict) :-
    t_within(Head, Pre, Call),
    t_as_verdict(\+ t_refused(End), Verdict).
t_verdict(needs, _, Head, Pre, Call, Answers, End, Verdict) :-
    \+ t_within(Head, Pre, Call),
    % Of two faults in one call, a negative size may be the one that is reported.
    t_as_verdict(( Answers == [], ( t_refused(End) ; End = raised(error(domain_error(not_less_than_zero, _), _)) ) ), Verdict).
t_verdict(success(Post), _, Head, Pre, Call, Answers, _, Verdict) :-
    Answers = [_|_],
    \+ \+ ( t_choose_types(Head, Pre), t_within(Head, Pre, Call) ),
    t_as_verdict(t_for_all(( t_choose_types(Head, Pre), t_within(Head, Pre, Call), t_member(Answer, Answers) ),
                           t_within(Head, Post, Answer)),
                 Verdict).
t_verdict(comp(Global), _, Head, Pre, Call, Answers, End, Verdict) :-
    t_within(Head, Pre, Call),
    t_global(Global, Head, Call, Answers, End, Verdict).
t_verdict(same, Library, _, _, Call, Answers, End, Verdict) :-
    ( End == endless -> Budget = 4000 ; Budget = 200000 ),
    t_run(t_solve(Library, Call), Call, Budget, Modelled, ModelEnd),
    t_as_verdict(t_agree(Answers, End, Modelled, ModelEnd), Verdict).
t_verdict(covers, Library, _, _, Call, Answers, _, Verdict) :-
    Answers = [_|_],
    t_run(t_solve(Library, Call), Call, 4000, Modelled, ModelEnd),
    ( ModelEnd == done ; ModelEnd == endless ),
    t_as_verdict(t_for_all(t_member(Answer, Answers), ( t_member(Other, Modelled), t_variant(Answer, Other) )), Verdict).

t_as_verdict(Goal, Verdict) :- ( \+ \+ call(Goal) -> Verdict = kept ; Verdict = broken ).

t_within(Head, Formula, Call) :- \+ \+ ( Head = Call, t_formula(Formula) ).

t_refused(raised(error(instantiation_error, _))).
t_refused(raised(error(type_error(_, _), _))).

% A model may raise where the real predicate merely fails, since neither gives an answer; never the other way round.
t_agree(Answers, End, Modelled, ModelEnd) :-
    (   ( End == endless ; ModelEnd == endless )
    ->  t_same_start(Answers, Modelled),
        ( End == done, ModelEnd == endless -> fail ; true )
    ;   t_variant(Answers, Modelled),
        ( End = raised(_) -> ModelEnd = raised(_) ; End == done, Answers == [] -> true ; End == ModelEnd )
    ).

t_same_start(Xs, Ys) :- ( Xs = [X|Xr], Ys = [Y|Yr] -> t_variant(X, Y), t_same_start(Xr, Yr) ; true ).

t_global(det, _, _, Answers, End, Verdict) :-
    t_as_verdict(( Answers = [_] ; Answers == [], End \== done ), Verdict).
t_global(semidet, _, _, Answers, _, Verdict) :- t_as_verdict(Answers \= [_, _|_], Verdict).
t_global(multi, _, _, Answers, End, Verdict) :- t_as_verdict(( Answers = [_|_] ; End \== done ), Verdict).
t_global(fails, _, _, Answers, _, Verdict) :- t_as_verdict(Answers == [], Verdict).
t_global(raises, _, _, Answers, End, Verdict) :- t_as_verdict(( Answers == [], End = raised(_) ), Verdict).
t_global(reads(X), Head, Call, Answers, _, Verdict) :-
    t_position(Position, Head), arg(Position, Head, Argument), Argument == X,
    t_apart(Position, Call),
    arg(Position, Call, Before),
    t_as_verdict(t_for_all(( t_member(Answer, Answers), arg(Position, Answer, After) ),
                           ( t_variant(Before, After), t_apart(Position, Answer) )),
                 Verdict).

% These only make the analysis assume less, so no call can break them.
t_global(mutates(_), _, _, _, _, kept).
t_global(approximate, _, _, _, _, kept).

% The argument shares no variable with the others.
t_apart(Position, Call) :-
    arg(Position, Call, Argument),
    term_variables(Argument, Own),
    \+ ( t_position(Other, Call), Other =\= Position, arg(Other, Call, Term), term_variables(Term, Theirs),
         t_member(X, Own), t_member(Y, Theirs), X == Y ).

t_position(Position, Call) :- functor(Call, _, Arity), between(1, Arity, Position).

% The variables of a pre-condition that are not in the head stand for types.
t_choose_types(Head, Pre) :-
    term_variables(Head, Arguments),
    term_variables(Arguments-Pre, All),
    t_append(Arguments, Types, All),
    t_each_a_type(Types).

t_each_a_type([]).
t_each_a_type([Type|Types]) :- t_member(Type, [int, atm, gnd, term]), t_each_a_type(Types).

% Running

% End is done, more (the answers were cut off), endless or raised(Ball).
t_run(Goal, Template, Budget, Answers, End) :-
    retractall(t_answer(_)),
    retractall(t_steps(_)),
    assertz(t_steps(0)),
    ( t_uses_streams(Template) -> t_open_streams(Template) ; true ),
    findall(How, catch(t_bounded(t_collect(Goal, Template, How), Budget, How), Ball, How = raised(Ball)), [End|_]),
    ( t_uses_streams(Template) -> t_close_streams ; true ),
    findall(Answer, retract(t_answer(Answer)), Answers),
    \+ t_member(cyclic, Answers).

t_collect(Goal, Template, End) :-
    (   call(Goal),
        ( acyclic_term(Template) -> t_plain_copy(Template, Copy) ; Copy = cyclic ),
        assertz(t_answer(Copy)),
        retract(t_steps(Count)),
        Next is Count + 1,
        assertz(t_steps(Next)),
        Next >= 8
    ->  End = more
    ;   End = done
    ).

t_open_streams(Call) :-
    functor(Call, Name, _),
    (   sub_atom(Name, _, _, 0, byte)
    ->  open('input.txt', read, In, [alias(bytes_in), type(binary)]),
        open('bytes.bin', append, Out, [alias(bytes_out), type(binary)])
    ;   open('input.txt', read, In, [alias(text_in)]),
        open('output.txt', append, Out, [alias(text_out)])
    ),
    ( Call =.. [_, Alias|_], Alias == empty_in -> open('empty.txt', read, _, [alias(empty_in)]) ; true ),
    set_input(In),
    set_output(Out).

t_write_file(Name, Text) :- open(Name, write, Out), write(Out, Text), close(Out).

t_close_streams :-
    findall(Stream, ( stream_property(Stream, file_name(_)), \+ stream_property(Stream, alias(t_report)), \+ t_standard(Stream) ), Streams),
    t_for_each(t_member(Stream, Streams), catch(close(Stream), _, true)).

t_standard(Stream) :- t_member(Alias, [user_input, user_output, user_error]), stream_property(Stream, alias(Alias)).

% Runs a model: the clauses of its own library are interpreted, and any other goal is really called.
t_solve(Library, Goal) :-
    t_model(Library, Goal, Body),
    t_body(Body, Library, After),
    ( After == none -> true ; !, t_after_cuts(After, Library) ).

t_after_cuts(Body, Library) :- t_body(Body, Library, After), ( After == none -> true ; !, t_after_cuts(After, Library) ).

% Solves a body up to its first cut, which the models have at the top level only.
t_body(!, _, true) :- !.
t_body((!, Rest), _, Rest) :- !.
t_body((First, Rest), Library, After) :- !, t_goal(First, Library), t_body(Rest, Library, After).
t_body(Goal, Library, none) :- t_goal(Goal, Library).

t_goal((A, B), Library) :- !, t_goal(A, Library), t_goal(B, Library).
t_goal((If -> Then ; Else), Library) :- !, ( t_goal(If, Library) -> t_goal(Then, Library) ; t_goal(Else, Library) ).
t_goal((A ; B), Library) :- !, ( t_goal(A, Library) ; t_goal(B, Library) ).
t_goal(once(Goal), Library) :- !, once(t_goal(Goal, Library)).
t_goal(\+ Goal, Library) :- !, \+ t_goal(Goal, Library).
t_goal(Goal, Library) :-
    functor(Goal, Name, Arity),
    functor(General, Name, Arity),
    ( \+ \+ t_model(Library, General, _) -> t_solve(Library, Goal) ; call(Goal) ).

% Properties

t_formula(true) :- !.
t_formula((A, B)) :- !, t_formula(A), t_formula(B).
t_formula((A ; B)) :- !, ( t_formula(A) -> true ; t_formula(B) ).
t_formula(call(Type, X)) :- !, t_applied(Type, X, Literal), t_formula(Literal).
t_formula(member(X, Values)) :- !, t_member(Value, Values), Value == X, !.
t_formula(Literal) :-
    functor(Literal, Name, Arity),
    functor(Head, Name, Arity),
    (   \+ \+ t_property(Head, _)
    ->  t_property(Head, Body), subsumes_term(Head, Literal), Head = Literal, t_formula(Body), !
    ;   call(Literal)
    ).

t_applied(Type, X, Literal) :- Type =.. Parts, t_append(Parts, [X], All), Literal =.. All.

% Tools

% A Lehmer generator, small enough for the integers of either system.
t_random(Bound, Value) :-
    retract(t_seed(Seed)),
    !,
    Next is Seed * 48271 mod 2147483647,
    assertz(t_seed(Next)),
    Value is Next // 64 mod Bound.

t_pick(Values, Value) :-
    length(Values, Count), Count > 0, t_random(Count, Skipped),
    length(Front, Skipped), t_append(Front, [Value|_], Values).

t_small(Term) :- term_variables(Term, Variables), length(Variables, Count), Count < 20.

t_variant(X, Y) :- \+ \+ ( copy_term(X, A), copy_term(Y, B), subsumes_term(A, B), subsumes_term(B, A) ).

t_sum([], Sum, Sum).
t_sum([X|Xs], SoFar, Sum) :- More is (SoFar * 31 + X) mod 1000003 + 1, t_sum(Xs, More, Sum).

t_member(X, [X|_]).
t_member(X, [_|Xs]) :- t_member(X, Xs).

t_append([], Ys, Ys).
t_append([X|Xs], Ys, [X|Zs]) :- t_append(Xs, Ys, Zs).

t_for_all(Condition, Goal) :- \+ ( call(Condition), \+ call(Goal) ).

t_for_each(Condition, Action) :- ( call(Condition), once(Action), fail ; true ).

t_report(Words) :-
    t_for_each(t_member(Word, Words),
               ( write_term(t_report, Word, [quoted(true), numbervars(true), max_depth(12)]), write(t_report, ' ') )),
    nl(t_report),
    flush_output(t_report).

:- if(current_prolog_flag(dialect, swi)).

% Nothing may be left to load during a call, where the limit on inferences could cut the loading short.
:- use_module(library(lists)).
:- use_module(library(apply)).
:- set_prolog_flag(autoload, false).

t_exists(Module, Head) :- predicate_property(Module:Head, defined).
t_in(Module, Call) :- @(Module:Call, user).
t_plain_copy(Term, Copy) :- copy_term_nat(Term, Copy).
t_bounded(Goal, Budget, End) :-
    call_with_inference_limit(Goal, Budget, Result),
    ( Result == inference_limit_exceeded -> End = endless ; true ).

:- else.

t_exists(_, _).
t_in(_, Call) :- call(Call).
t_plain_copy(Term, Term).
t_bounded(Goal, _, _) :- call(Goal).

:- endif.
